library(testthat)
library(untbr)

test_check("untbr")
