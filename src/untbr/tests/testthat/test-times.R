surveys <- data.frame(
  plot = c("b", "b", "a", "a"), year = c(2022, 2019),
  ash = c(31, 25, 8, 12), oak = c(9, 14, 20, 17)
)
counts <- as.matrix(surveys[3:4])

described <- function(x, ...) {
  rows <- suppressMessages(untb_summary(x, ...))
  paste(rows$sample, rows$time, rows$individuals)
}
expected <- c("b 2019 39", "b 2022 40", "a 2019 29", "a 2022 28")

test_that("time and site are columns or vectors", {
  expect_identical(described(surveys, time = "year", site = "plot"), expected)
  years <- surveys$year
  for (time in list(years, factor(years), as.character(years))) {
    rows <- described(counts, time = time, site = factor(surveys$plot))
    expect_identical(rows, expected)
  }
  rows <- described(t(counts[1:2, ]), time = 2:1, samples = "columns")
  expect_identical(rows, c("all 1 39", "all 2 40"))
})

test_that("a file's columns are named", {
  file <- tempfile(fileext = ".csv")
  write.csv(surveys, file, row.names = FALSE)
  expect_identical(described(file, time = "year", site = "plot"), expected)
})

test_that("a date or a clock time stands for its own day", {
  late <- as.POSIXct("2019-03-04 23:30", tz = "America/Panama")
  for (time in list(as.Date("2019-03-04"), late, as.POSIXlt(late))) {
    x <- with_series(c(ash = 3, oak = 1), "rows", time, NULL)
    census <- jsonlite::read_json(write_census(x, "rows", tempfile()))
    expect_identical(census$times, list("2019-03-04"))
  }
})

test_that("groups are those of the sites", {
  pooled <- function(...) {
    rows <- suppressMessages(
      untb_summary(surveys, time = "year", site = "plot", pool = TRUE, ...)
    )
    paste(rows[[1]], rows$time, rows$individuals)
  }
  soil <- c("b", "b", "a", "a")
  sites <- data.frame(plot = c("a", "b"), soil = c("a", "b"))
  expect_identical(pooled(by = soil), sort(expected))
  expect_identical(pooled(by = c(a = "a", b = "b")), sort(expected))
  expect_identical(pooled(by = "soil", metadata = sites), sort(expected))
  expect_error(pooled(by = c(1, 2, 1, 1)), "Site b is in several groups")
})

test_that("a spec's data may have times", {
  data <- list(file = surveys, time = "year", site = "plot")
  rows <- in_odd_folder(
    untb_table(untb_run(list(data = data, analyses = list("summary"))))
  )
  expect_identical(paste(rows$sample, rows$time, rows$individuals), expected)
})

test_that("times that do not fit are refused", {
  refused <- function(pattern, ...) {
    expect_error(untb_summary(...), pattern, class = "untb_error")
  }
  refused("has length 2, but there are 4", counts, time = 1:2)
  refused("Sample 2 has no time", counts, time = c(1, NA, 3, 4))
  refused("holds \"wet\"", counts[1:2, ], time = factor(c("wet", "dry")))
  refused("holds \"3/4/2019\"", counts[1:2, ], time = c("3/4/2019", "5/6/2019"))
  refused("second one of site all at 2022", counts, time = surveys$year)
  refused("no column `yeer`", surveys, time = "yeer")
  refused("Give `time` too", counts, site = surveys$plot)
})
