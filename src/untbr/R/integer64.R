# bit64 keeps 64-bit integers in the bytes of doubles, so 5 would read as
# 2.5e-323. They are decoded here, since bit64 itself need not be loaded.
without_integer64 <- function(x) {
  if (is.data.frame(x)) {
    x[] <- lapply(x, without_integer64)
  }
  if (!inherits(x, "integer64")) {
    return(x)
  }
  values <- unclass(x)
  bytes <- writeBin(as.vector(values), raw(), endian = "little")
  words <- readBin(
    bytes, "integer", length(bytes) / 2,
    size = 2, signed = FALSE, endian = "little"
  )
  words <- matrix(words, nrow = 4)

  # The top word carries the sign, and alone stands for NA.
  top <- ifelse(words[4, ] < 2^15, words[4, ], words[4, ] - 2^16)
  rest <- colSums(words[1:3, , drop = FALSE] * 2^c(0, 16, 32))
  values[] <- ifelse(top == -2^15 & rest == 0, NA, top * 2^48 + rest)
  values
}
