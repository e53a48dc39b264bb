# Nobody has seen the file that a list was written to, so a message about
# "spec-1a2b.yaml:7:5" is made one about "spec$model$m".
by_key <- function(line, path) {
  file <- paste0("\\Q", basename(path), "\\E")
  pattern <- paste0("^(error: |warning: )?.*?", file, ":(\\d+)(?::\\d+)?(.*)$")
  parts <- regmatches(line, regexec(pattern, line, perl = TRUE))[[1]]
  if (length(parts) == 0) {
    return(line)
  }
  lines <- readLines(path, n = as.integer(parts[3]), encoding = "UTF-8")
  paste0(parts[2], last_key(lines), parts[4])
}

# The way to the last of these lines of JSON, which are indented by depth.
last_key <- function(lines) {
  lines <- lines[!grepl("^ *[]}]", lines)]
  depths <- regexpr("[^ ]", lines)
  parents <- which(depths < depths[length(lines)])
  if (length(parents) == 0) {
    return("spec")
  }
  parent <- max(parents)
  key <- regmatches(lines, regexec("^ *\"([^\"]*)\":", lines))[[length(lines)]]
  step <- if (length(key) > 0) {
    paste0("$", key[2])
  } else {
    paste0("[[", sum(depths[-seq_len(parent)] == depths[length(lines)]), "]]")
  }
  paste0(last_key(lines[seq_len(parent)]), step)
}
