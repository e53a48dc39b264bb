untb: 1
title: The appendix's 50 pairs of scores, as printed and converted exactly
description: >-
  Dewdney (2000), Appendix Table 1: for each survey the chi-square, its degrees of freedom and the score at 10 degrees
  of freedom, for the logistic-J and for the log-series.
analyses:
  printed_scores:
    cap: 29.588
    surveys:
      - {logistic_j: [18.659, 18, 10.330], rival: [26.079, 17, 17.054]}
      - {logistic_j: [14.345, 8, 17.054], rival: [18.347, 8, 20.483]}
      - {logistic_j: [3.064, 3, 10.625], rival: [2.802, 4, 8.331]}
      - {logistic_j: [2.785, 5, 6.904], rival: [7.286, 5, 13.420]}
      - {logistic_j: [9.804, 12, 7.967], rival: [15.455, 12, 12.664]}
      - {logistic_j: [7.371, 4, 15.391], rival: [5.181, 6, 9.113]}
      - {logistic_j: [1.031, 3, 6.201], rival: [4.643, 4, 11.369]}
      - {logistic_j: [0.532, 3, 4.662], rival: [3.450, 5, 7.946]}
      - {logistic_j: [0.762, 4, 4.070], rival: [3.521, 7, 5.851]}
      - {logistic_j: [6.036, 6, 10.227], rival: [4.778, 6, 8.560]}
      - {logistic_j: [0.142, 3, 2.742], rival: [4.632, 4, 9.739]}
      - {logistic_j: [0.439, 5, 2.236], rival: [2.808, 7, 4.828]}
      - {logistic_j: [5.809, 9, 6.637], rival: [11.368, 9, 12.523]}
      - {logistic_j: [42.206, 27, 11.523], rival: [46.972, 28, 14.818]}
      - {logistic_j: [5.410, 3, 14.635], rival: [3.941, 4, 10.265]}
      - {logistic_j: [5.004, 3, 13.970], rival: [4.637, 4, 11.369]}
      - {logistic_j: [5.667, 8, 7.725], rival: [2.452, 9, 2.971]}
      - {logistic_j: [2.068, 3, 6.445], rival: [5.471, 5, 10.920]}
      - {logistic_j: [6.195, 5, 11.946], rival: [10.365, 7, 14.085]}
      - {logistic_j: [3.139, 4, 8.946], rival: [12.796, 6, 18.481]}
      - {logistic_j: [12.525, 13, 9.509], rival: [17.087, 15, 11.600]}
      - {logistic_j: [10.012, 9, 11.099], rival: [10.986, 10, 10.984]}
      - {logistic_j: [3.493, 8, 4.865], rival: [7.120, 9, 8.040]}
      - {logistic_j: [5.289, 6, 9.259], rival: [5.541, 8, 7.279]}
      - {logistic_j: [24.986, 17, 16.173], rival: [18.421, 19, 9.406]}
      - {logistic_j: [2.934, 5, 7.144], rival: [11.826, 6, 17.379]}
      - {logistic_j: [8.839, 9, 9.868], rival: [30.380, 11, 29.588]}
      - {logistic_j: [20.169, 18, 11.471], rival: [33.425, 18, 22.846]}
      - {logistic_j: [3.271, 6, 6.463], rival: [3.827, 7, 6.176]}
      - {logistic_j: [49.519, 41, 12.536], rival: [57.258, 38, 23.037]}
      - {logistic_j: [6.134, 5, 11.856], rival: [4.291, 5, 9.248]}
      - {logistic_j: [36.117, 20, 21.157], rival: [36.607, 22, 19.787]}
      - {logistic_j: [3.167, 4, 8.998], rival: [3.642, 5, 8.237]}
      - {logistic_j: [9.882, 9, 10.958], rival: [13.366, 10, 13.351]}
      - {logistic_j: [7.551, 3, 17.843], rival: [7.886, 4, 16.126]}
      - {logistic_j: [2.269, 3, 9.123], rival: [2.174, 4, 7.196]}
      - {logistic_j: [11.366, 5, 18.394], rival: [13.106, 6, 18.742]}
      - {logistic_j: [8.647, 4, 17.147], rival: [13.759, 5, 20.847]}
      - {logistic_j: [16.479, 10, 16.497], rival: [15.413, 11, 14.199]}
      - {logistic_j: [27.078, 15, 20.048], rival: [59.643, 15, 19.613]}
      - {logistic_j: [9.360, 12, 6.612], rival: [13.325, 14, 9.331]}
      - {logistic_j: [4.217, 6, 7.789], rival: [8.166, 8, 10.253]}
      - {logistic_j: [1.291, 4, 5.364], rival: [1.025, 5, 3.663]}
      - {logistic_j: [8.023, 4, 16.312], rival: [8.820, 6, 13.741]}
      - {logistic_j: [0.561, 4, 3.469], rival: [3.223, 6, 6.388]}
      - {logistic_j: [0.631, 3, 5.002], rival: [1.619, 5, 4.878]}
      - {logistic_j: [4.659, 4, 11.394], rival: [55.147, 8, 29.588]}
      - {logistic_j: [26.590, 10, 23.605], rival: [75.212, 16, 29.588]}
      - {logistic_j: [13.625, 11, 12.472], rival: [12.555, 11, 11.458]}
      - {logistic_j: [4.800, 5, 9.970], rival: [6.979, 7, 10.099]}
expect:
  - {claim: The logistic-J's mean score, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: logistic_j_mean, near: 10.653, within: 0.0005}
  - {claim: The log-series' mean score, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: rival_mean, near: 12.949, within: 0.0005}
  - {claim: Their difference, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: difference, near: 2.296, within: 0.0005}
  - {claim: Its 95% margin, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: margin_95, near: 1.547, relative: 0.002}
  - {claim: Its 99% margin, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: margin_99, near: 2.063, relative: 0.002}
  - {claim: Log-series scores below the median, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: rival_below_median, equals: 17}
  - {claim: Logistic-J scores below the median, source: Metastudy, table: printed_scores,
     where: {version: printed}, column: logistic_j_below_median, equals: 23,
     known_difference: Only 22 of the printed scores are below 9.342.}
  - {claim: The logistic-J's mean score holds under exact conversion, source: Metastudy, table: printed_scores,
     where: {version: exact}, column: logistic_j_mean, near: 10.653, within: 0.05,
     known_difference: &conversion "The printed scores were interpolated from a table and capped at 29.588, and those of
       surveys 14, 40 and 48 are further off than that explains. Exact conversion widens the gap."}
  - {claim: The log-series' mean score holds under exact conversion, source: Metastudy, table: printed_scores,
     where: {version: exact}, column: rival_mean, near: 12.949, within: 0.05, known_difference: *conversion}
  - {claim: The logistic-J is still better at 95% under exact conversion, source: Metastudy, table: printed_scores,
     where: {version: exact}, column: difference, greater_than: {column: margin_95}}
  - {claim: The logistic-J is still better at 99% under exact conversion, source: Metastudy, table: printed_scores,
     where: {version: exact}, column: difference, greater_than: {column: margin_99}}
profiles:
  quick: {}
