sizes <- function(...) quietly(untb_summary(...))$individuals

test_that("one sample comes in any of its shapes", {
  counts <- c(ash = 5, oak = 3, yew = 1, elm = 0)
  individuals <- rep(names(counts), counts)
  as_count <- structure(table(individuals), class = c("count", "table"))
  shapes <- list(counts, unname(counts), individuals, factor(individuals))
  for (x in c(shapes, list(table(individuals), as_count))) {
    summary <- quietly(untb_summary(x))
    expect_identical(c(summary$individuals, summary$richness), c(9L, 3L))
  }
})

test_that("many samples come in any of theirs", {
  long <- as.data.frame(as.table(plots))
  expect_identical(sizes(plots), c(13L, 35L))
  expect_identical(sizes(unname(plots)), c(13L, 35L))
  expect_identical(sizes(as.data.frame(plots)), c(13L, 35L))
  expect_identical(sizes(t(plots), samples = "columns"), c(13L, 35L))
  expect_identical(sizes(xtabs(Freq ~ Var1 + Var2, long)), c(13L, 35L))
  expect_identical(sizes(plots * (1 + 1e-15)), c(13L, 35L))
  expect_identical(sizes(plots, pool = TRUE), 48L)
  expect_identical(sizes(plots, pool = FALSE), c(13L, 35L))
})

test_that("a phyloseq table knows its own orientation", {
  skip_if_not_installed("phyloseq")
  otus <- phyloseq::otu_table(t(plots), taxa_are_rows = TRUE)
  about <- phyloseq::sample_data(data.frame(x = 1:2, row.names = c("A", "B")))
  expect_identical(sizes(otus), c(13L, 35L))
  expect_identical(sizes(phyloseq::t(otus)), c(13L, 35L))
  expect_identical(sizes(phyloseq::phyloseq(otus, about)), c(13L, 35L))
})

test_that("no name is taken for anything but a name", {
  counts <- c(Total = 6, ash = 3, Ash = 2, "NA" = 1)
  expect_warning(summary <- quietly(untb_summary(counts)), "`Total` was")
  expect_identical(summary$richness, 4L)
  expect_warning(sizes(c("12", "5")), "as.numeric")
  odd <- c("=F\u00f6hre \"a\", b" = 7, b = 1)
  expect_identical(quietly(untb_summary(odd))$top_species, names(odd)[1])
})

test_that("a file is read with its flags, and no shell", {
  in_odd_folder({
    writeLines(c("sp,dbh", "ash,120", "ash,90", "oak,300"), "-my $wood.csv")
    expect_identical(
      sizes("-my $wood.csv", layout = "individuals", where = "dbh>=100"), 2L
    )
  })
})

test_that("what cannot be counts is refused, with the place", {
  expect_error(untb_summary(c(ash = 1, oak = NA)), "oak in sample all is NA")
  expect_error(untb_summary(c(1, -2)), "Species 2", class = "untb_error")
  expect_error(untb_summary(cbind(1:3)), "samples = \"columns\"")
  expect_error(untb_summary(data.frame(plot = "A", n = 1)), "Column plot")
  expect_error(untb_summary(c(ash = 1, ash = 2)), "ash", class = "untb_error")
  expect_error(untb_summary(plots, TRUE), "Name each")
  expect_error(untb_summary("absent.csv"), "no file")
})

test_that("64-bit integers are read as the numbers that they stand for", {
  # As bit64 stores them: the integer's bits, in a double.
  integer64 <- function(counts) structure(counts * 2^-1074, class = "integer64")
  expect_equal(untb_summary(integer64(c(70000, 3, 1)))$individuals, 70004)

  frame <- data.frame(ash = c(1, 1), oak = c(2, 9))
  frame$ash <- integer64(c(5, 0))
  expect_equal(untb_summary(frame)$individuals, c(7, 9))

  missing <- structure(c(5 * 2^-1074, -0), class = "integer64")
  expect_error(untb_summary(missing), "NA|missing")
  expect_identical(as_words(integer64(200)), "200")
})
