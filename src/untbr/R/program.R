untb_path <- function() {
  given <- getOption("untbr.path", Sys.getenv("UNTB_PATH"))
  if (nzchar(given)) {
    path <- path.expand(given)
    if (dir.exists(path)) {
      path <- file.path(path, program_name())
    }
    if (!file.exists(path) || file.access(path, 1) != 0) {
      stop_missing(paste0("There is no untb program at ", path, "."))
    }
    return(normalizePath(path))
  }

  # RStudio often has a shorter PATH than a terminal does.
  home <- Sys.getenv(if (is_windows()) "USERPROFILE" else "HOME")
  as_tool <- file.path(home, ".dotnet", "tools", program_name())
  found <- Filter(file.exists, c(Sys.which("untb"), as_tool))
  if (length(found) == 0) {
    stop_missing("The untb program was not found.")
  }
  unname(found[1])
}

is_windows <- function() .Platform$OS.type == "windows"

program_name <- function() if (is_windows()) "untb.exe" else "untb"

stop_missing <- function(cause) {
  refuse(
    cause, " To get it, unpack the download for your system from the ",
    "project's releases, or build it as the project's README says. Then name ",
    "its folder with options(untbr.path = \"...\"), or put it on the PATH."
  )
}

# Runs the program and returns what it printed, parsed. Its notes become
# messages as they come, and its warnings and errors become R's own.
# `reword` puts each of those lines in terms of what the caller gave.
call_untb <- function(arguments, reword = identity) {
  output <- tempfile(fileext = ".json")
  process <- processx::process$new(
    untb_path(), enc2utf8(arguments),
    stdout = output, stderr = "|", encoding = "UTF-8",
    env = c("current", UNTB_TAG_ERRORS = "1"), windows_hide_window = TRUE
  )
  on.exit({
    stop_process(process)
    unlink(output)
  })

  errors <- character()
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    for (line in process$read_error_lines()) {
      errors <- c(errors, pass_on(reword(line)))
    }
  }
  process$wait()

  # 1 only means that an expectation failed, and there are results.
  status <- process$get_exit_status()
  if (!status %in% c(0, 1) || file.size(output) == 0) {
    refuse(explained(errors, status))
  }
  jsonlite::read_json(output)
}

explained <- function(errors, status) {
  if (length(errors) == 0) {
    return(paste("untb ended with status", status))
  }
  text <- paste(errors, collapse = "\n")
  if (grepl("--[a-z]", text)) {
    text <- paste0(
      gsub(" --format columns", "", text, fixed = TRUE),
      "\nIn R a flag is an argument: for --layout long, give layout = \"long\"."
    )
  }
  text
}

# Returns an error's text, since those are raised together at the end.
pass_on <- function(line) {
  if (startsWith(line, "error: ")) {
    return(substring(line, 8))
  }
  if (startsWith(line, "warning: ")) {
    caution(substring(line, 10))
  } else {
    message(line)
  }
  NULL
}

# Calls each temporary file by its name in `paths`.
without_paths <- function(line, paths) {
  for (name in names(paths)) {
    line <- sub(paths[[name]], name, line, fixed = TRUE)
    line <- gsub(paste0("[^ ]*", basename(paths[[name]])), name, line)
  }
  line
}

# Asked first, so that it can take back its Slurm jobs.
stop_process <- function(process) {
  if (process$is_alive()) {
    try(process$interrupt(), silent = TRUE)
    process$wait(2000)
    process$kill()
  }
}
