soils <- rbind(
  a = c(40, 9, 3, 1, 0), b = c(31, 12, 0, 2, 1), c = c(22, 20, 5, 0, 1),
  d = c(3, 50, 1, 7, 0), e = c(60, 0, 9, 1, 2), f = c(1, 4, 44, 0, 8)
)
colnames(soils) <- c("ash", "oak", "yew", "elm", "fir")
soil <- rep(c("clay", "sand"), each = 3)
sites <- data.frame(site = rownames(soils), soil = soil)[6:1, ]

totals <- function(x, ...) {
  pooled <- suppressMessages(untb_summary(x, ..., pool = TRUE))
  structure(pooled$individuals, names = pooled[[1]])[order(pooled[[1]])]
}
expected <- c(clay = 147L, sand = 190L)

test_that("by is a value for each sample, in order or by name", {
  expect_identical(totals(soils, by = soil), expected)
  expect_identical(totals(t(soils), by = soil, samples = "columns"), expected)
  named <- structure(factor(sites$soil), names = sites$site)
  expect_identical(totals(soils, by = named), expected)
  expect_named(totals(soils, by = rep(1:2, 3)), c("1", "2"))
  odd <- c("a, \"b\"", "\u00e9")
  expect_setequal(names(totals(soils, by = rep(odd, 3))), odd)
  test <- quietly(untb_test(soils, by = soil, pool = TRUE, bootstrap = 100))
  expect_identical(test$group, c("clay", "sand"))
})

test_that("by names columns of the metadata", {
  expect_identical(totals(soils, by = "soil", metadata = sites), expected)
  named <- data.frame(soil = sites$soil, row.names = sites$site)
  expect_identical(totals(soils, by = "soil", metadata = named), expected)
  expect_identical(
    totals(soils, by = "soil", metadata = sites[2:1], metadata_id = "site"),
    expected
  )
  sites$wet <- c(TRUE, FALSE)
  both <- quietly(untb_summary(soils, by = c("soil", "wet"), metadata = sites))
  expect_identical(names(both)[1:2], c("soil", "wet"))
})

test_that("the census and the metadata may be files", {
  in_odd_folder({
    write.csv(soils, "soils.csv")
    write.csv(sites, "sites.csv", row.names = FALSE)
    of_file <- function(...) totals("soils.csv", layout = "site-rows", ...)
    expect_identical(of_file(by = "soil", metadata = "sites.csv"), expected)
    expect_identical(of_file(by = "soil", metadata = sites), expected)
    expect_identical(of_file(by = setNames(soil, rownames(soils))), expected)
    expect_error(of_file(by = factor(soil)), "samples' names")
    expect_identical(
      totals(soils, by = "soil", metadata = "sites.csv"), expected
    )
  })
})

test_that("groups that do not fit the samples are refused", {
  refused <- function(text, ...) {
    expect_error(untb_summary(soils, ...), text, class = "untb_error")
  }
  refused("length 5, but there are 6", by = soil[-1])
  refused("with `metadata`", by = "soil")
  refused("no column `sol`; choose from site", by = "sol", metadata = sites)
  refused("Sample f is not in", by = "soil", metadata = sites[-1, ])
  refused("more than once", by = "soil", metadata = rbind(sites, sites))
  refused("Sample b is not in the names", by = c(a = "clay", z = "sand"))
  refused("Sample a has no group", by = c(NA, soil[-1]))
  refused("Give `by` too", metadata = sites)
})

test_that("groups are compared", {
  compare <- function(...) {
    quietly(untb_compare(soils, soil, permutations = 19, ...))
  }
  expect_identical(compare()$parameter, c("immigration", "diversity"))
  fits <- compare(table = "compare_groups_fits")
  expect_setequal(fits$group, soil)
  expect_error(untb_compare(soils), "Give `by`", class = "untb_error")
})

test_that("power is found for each group, and the groups are kept", {
  in_odd_folder({
    power <- untb_power(
      soils,
      by = soil, pool = TRUE, models = "hl", pools = "logseries",
      strengths = 0.5, replicates = 2, bootstrap = 50
    )
    expect_setequal(power$group, soil)
    expect_length(Sys.glob("results/inputs/*/metadata.csv"), 1)
  })
})

test_that("counted reaches the program", {
  ones <- matrix(1, 3, 30)
  ones[cbind(1:3, 1:3)] <- 0
  expect_warning(quietly(untb_fit(ones, "ewens")), "counted")
  expect_silent(quietly(untb_fit(ones, "ewens", counted = TRUE)))
})

test_that("a lineage has its ranks' letters, once", {
  prefixes <- rank_prefixes(c("Kingdom", "Phylum", "Rank3"))
  expect_identical(as_lineage(c("A", "p__B", "C"), prefixes), "k__A; p__B; C")
  expect_identical(as_lineage(c(NA, "p__", ""), prefixes), NA_character_)
})

test_that("phyloseq gives groups and lineages", {
  skip_if_not_installed("phyloseq")
  taxa <- cbind(Kingdom = "Plantae", Genus = c("Fraxinus", NA, NA, NA, NA))
  rownames(taxa) <- colnames(soils)
  x <- phyloseq::phyloseq(
    phyloseq::otu_table(soils, taxa_are_rows = FALSE),
    phyloseq::sample_data(data.frame(soil, row.names = rownames(soils))),
    phyloseq::tax_table(taxa)
  )
  expect_identical(totals(x, by = "soil"), expected)
  expect_error(untb_summary(x, by = "sol"), "choose from soil")
  fit <- quietly(untb_fit(x, "sloan", table = "sloan_taxa", neutral_tables = 0))
  expect_match(fit$lineage, "k__Plantae; g__Fraxinus", all = FALSE)
})
