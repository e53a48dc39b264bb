untb: 1
data: {file: soils.csv, by: soil}
prepare: {merge_taxa: {rank: family}}
analyses:
  group_simulation: {sites: 4, size: 20, theta: 3, immigrants: 5, draws: 2, permutations: 39}
tests:
  compare_groups: {permutations: 39}
