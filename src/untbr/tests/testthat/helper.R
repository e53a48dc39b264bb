quietly <- suppressMessages

plots <- matrix(
  c(9, 3, 1, 0, 20, 1, 0, 14),
  nrow = 2, byrow = TRUE,
  dimnames = list(c("A", "B"), c("ash", "oak", "yew", "elm"))
)

# Results and the cache go to a folder whose name a shell would mangle.
in_odd_folder <- function(code) {
  folder <- tempfile("a b; $(c) '")
  dir.create(folder)
  before <- setwd(folder)
  on.exit(setwd(before))
  quietly(code)
}
