trees <- c(212, 96, 41, 17, 9, 4, 2, 1)

test_that("a fit has estimates, intervals and a likelihood", {
  fit <- quietly(untb_fit(trees))
  expect_identical(coef(fit), c(theta = fit$theta_hat, m = fit$m_hat))
  expect_identical(confint(fit)["m", ], c(low = fit$m_low, high = fit$m_high))
  expect_identical(confint(fit, 2), confint(fit, "m"))
  expect_identical(as.numeric(logLik(fit)), fit$log_likelihood)
  expect_equal(AIC(fit), 4 - 2 * fit$log_likelihood)
  expect_error(confint(fit, level = 0.9), "level", class = "untb_error")
  expect_error(confint(fit, "nu"), "theta, m", class = "untb_error")
})

test_that("only free parameters are counted", {
  df <- function(...) attr(logLik(quietly(untb_fit(...))), "df")
  expect_equal(df(trees, "ewens"), 1)
  expect_equal(df(trees, "log_series"), 1)
  expect_equal(df(trees, "logistic_j"), 2)
  expect_equal(df(trees, "poisson_lognormal"), 2)
  expect_equal(df(plots, "multi_sample"), 2)
  expect_equal(df(plots, "multi_sample", immigration = "each"), 3)
})

test_that("several rows are labelled, and their likelihoods add up", {
  fit <- quietly(untb_fit(plots, "ewens"))
  expect_identical(coef(fit)["B", "theta"], fit$theta_hat[2])
  expect_identical(confint(fit)["B:theta", "low"], fit$theta_low[2])
  expect_equal(AIC(fit), AIC(fit[1, ]) + AIC(fit[2, ]))
})

test_that("what a model lacks is an error", {
  three <- rbind(plots, C = c(4, 0, 7, 2))
  sloan <- suppressWarnings(
    quietly(untb_fit(three, "sloan", neutral_tables = 0))
  )
  expect_error(AIC(sloan), "no likelihood", class = "untb_error")
  expect_error(confint(quietly(untb_fit(trees, "log_series"))), "no intervals")
})

test_that("m is not short for model", {
  expect_error(untb_fit(trees, m = 0.1), "estimates `m`", class = "untb_error")
  expect_error(untb_fit(trees, "ewens", m = 0.1), "estimates `m`")
  expect_error(untb_test(trees, m = 0.1), "--m\\b", class = "untb_error")
})
