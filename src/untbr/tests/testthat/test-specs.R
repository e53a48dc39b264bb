test_that("a step with an empty list takes its defaults", {
  in_odd_folder({
    steps <- list(summary = list(), preston = list())
    for (analyses in list(steps, list(steps[1], steps[2]))) {
      results <- untb_run(list(data = c(9, 3, 1), analyses = analyses))
      expect_true(all(names(steps) %in% results[[1]]$tables))
    }
  })
})

test_that("an error in a list is reported by its key", {
  in_odd_folder({
    spec <- list(
      model = list(type = "neutral", size = 100, m = 3),
      metacommunity = list(type = "logseries", theta = 5)
    )
    expect_error(untb_run(spec), "^spec\\$model\\$m: ", class = "untb_error")
    steps <- list(list(summary = list()), list(preston = list(splat = TRUE)))
    expect_error(
      untb_run(list(data = c(9, 3, 1), analyses = steps), name = "a (b)"),
      "spec$analyses[[2]]$preston$splat: unknown key",
      fixed = TRUE
    )
  })
})
