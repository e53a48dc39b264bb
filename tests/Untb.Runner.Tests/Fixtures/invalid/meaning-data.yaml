untb: 1
data: {file: absent.csv, sha256: abc, source: Ask the field station.}
