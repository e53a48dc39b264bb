test_that("a fit meets Ewens' equation, to more digits than are printed", {
  theta <- quietly(untb_fit(c(50, 30, 12, 5, 2, 1), "ewens"))$theta_hat
  expect_equal(sum(theta / (theta + 0:99)), 6, tolerance = 1e-11)
})

test_that("columns have their types", {
  expect_identical(quietly(untb_fit(c(9, 3, 1)))$theta_high, Inf)
  expect_identical(quietly(untb_fit(5))$m_hat, NA_real_)
  test <- quietly(untb_test(plots, bootstrap = 100))
  expect_type(test$rejected, "logical")
  expect_identical(test$sample, c("A", "B"))
  expect_output(print(test), "neutrality test")
  expect_length(untb_answer(test[1, ]), 0)
  expect_length(untb_answer(rbind(test, test)), 0)
})

test_that("errors, warnings and notes become R's", {
  expect_error(untb_fit(plots, "etiene"), "did you mean", class = "untb_error")
  empty <- rbind(plots, C = 0)
  expect_warning(quietly(untb_summary(empty)), "C is", class = "untb_warning")
  expect_message(untb_summary(plots), "^x: .*J = 48")
})

test_that("a spec is a list or a file, and its tables are read", {
  in_odd_folder({
    results <- untb_run(list(
      grid = list(m = c(0.1, 1 / 3)),
      model = list(type = "neutral", size = 1e5, m = "$m"),
      metacommunity = list(type = "even", species = Inf),
      replicates = 2
    ), name = "spec")
    table <- untb_table(results, "summary")
    expect_identical(unique(table$m), c(0.1, 1 / 3))
    expect_identical(table$individuals, rep(100000L, 4))
    expect_error(untb_table(results, "power"), "one of: summary")

    again <- untb_run("results/inputs/spec.yaml", set = c(replicates = 3))
    expect_identical(nrow(untb_table(again, "summary")), 6L)
  })
})

test_that("a spec takes counts, and a failed expectation warns", {
  in_odd_folder({
    claim <- list(table = "summary", column = "individuals", equals = 13)
    expect_warning(
      results <- untb_run(list(data = plots, expect = list(claim))),
      "expectation failed"
    )
    expect_identical(results[[1]]$expectations$verdict, "failed")
  })
})

test_that("a later list leaves an earlier one's results alone", {
  in_odd_folder({
    runs <- lapply(c(5, 7), function(n) untb_run(list(data = c(n, 1))))
    tables <- do.call(rbind, lapply(runs, untb_table))
    expect_identical(tables$individuals, c(6L, 8L))
  })
})

test_that("power has a row for each test", {
  in_odd_folder({
    counts <- c(120, 60, 41, 22, 15, 9, 8, 5, 3, 2, 1, 1, 1)
    power <- untb_power(
      counts,
      models = "hl", pools = "logseries", strengths = 0.02, replicates = 10
    )
    expect_setequal(power$test, c("neutrality", "dominance"))
    expect_match(untb_answer(power), "model=hl", all = FALSE)
  })
})

test_that("leaving R's call stops the program", {
  endless <- list(
    model = list(type = "drift", size = 100, nu = 0.1, steps = 2e9),
    replicates = 50
  )
  process <- NULL
  at_progress <- function(note) {
    if (grepl("^0/", conditionMessage(note))) {
      frames <- Filter(function(each) !is.null(each$process), sys.frames())
      process <<- frames[[length(frames)]]$process
      signalCondition(structure(list(), class = c("interrupt", "condition")))
    }
  }
  in_odd_folder(tryCatch(
    withCallingHandlers(suppressWarnings(untb_run(endless)),
      message = at_progress
    ),
    interrupt = function(condition) NULL
  ))
  expect_false(process$is_alive())
})

test_that("a missing program says how to get it", {
  before <- options(untbr.path = tempfile())
  on.exit(options(before))
  expect_error(untb_summary(plots), "download")
})
