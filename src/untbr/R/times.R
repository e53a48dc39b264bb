# `x` with the site and time of each sample as its attribute "series", and
# without the columns that gave them. A file's are left to the program.
with_series <- function(x, samples, time, site) {
  if (is_file_name(x) || (is.null(time) && is.null(site))) {
    return(x)
  }
  if (is.null(time)) {
    refuse("Give `time` too, or leave out `site`: samples have their names.")
  }
  series <- list(time = values_of(time, x), site = values_of(site, x))
  if (is.data.frame(x)) {
    x[unlist(Filter(is_file_name, list(time, site)))] <- NULL
  }
  count <- nrow(suppressWarnings(as_site_rows(x, samples)))
  if (is.null(site)) {
    series$site <- rep("all", count)
  }
  for (key in names(series)) {
    check_each_sample(series[[key]], key, count)
  }
  series <- list(time = as_times(series$time), site = as_words(series$site))
  check_one_sample_each(series)
  attr(x, "series") <- series
  x
}

# The flags. Those of an R object name the key of its exact census.
series_options <- function(x, time, site) {
  if (is_file_name(x)) {
    return(list(time = time, site = site))
  }
  list(time = if (!is.null(time)) "times")
}

series_of <- function(x) attr(x, "series", exact = TRUE)

# One name stands for a column of a data frame, or of phyloseq's sample_data.
values_of <- function(values, x) {
  columns <- if (is.data.frame(x)) x else phyloseq_part(x, "sam_data")
  if (!is_file_name(values) || is.null(columns)) {
    return(values)
  }
  if (!values %in% names(columns)) {
    refuse("`x` has no column `", values, "`; give a value for each sample.")
  }
  if (is.data.frame(x)) {
    return(x[[values]])
  }
  ids <- rownames(as_site_rows(x, "rows"))
  columns[[values]][metadata_rows(columns, NULL, ids)]
}

check_each_sample <- function(values, key, count) {
  is_vector <- is.atomic(values) || inherits(values, "POSIXlt")
  if (!is_vector || length(values) != count) {
    refuse(
      "`", key, "` has length ", length(values), ", but there are ", count,
      " samples. Give a vector with a value for each."
    )
  }
  blank <- which(is.na(values) | !nzchar(trimws(as.character(values))))
  if (length(blank) > 0) {
    refuse("Sample ", blank[1], " has no ", key, "; give it one or drop it.")
  }
}

# Numbers, or dates as ISO text. A clock time falls on the day of its own zone.
as_times <- function(times) {
  if (inherits(times, c("Date", "POSIXt"))) {
    return(format(times, "%Y-%m-%d"))
  }
  # A factor counts by its labels, not its codes.
  text <- as_words(if (inherits(times, "difftime")) as.double(times) else times)
  numbers <- suppressWarnings(as.double(text))
  if (all(is.finite(numbers))) {
    return(numbers)
  }
  is_date <- grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", text)
  if (!all(is_date)) {
    odd <- c(text[!is_date & !is.finite(numbers)], text[!is_date])[1]
    refuse(
      "`time` holds \"", odd, "\", but must be all numbers or all dates. ",
      "Convert it with as.Date(), or as.integer() for a factor in order."
    )
  }
  text
}

check_one_sample_each <- function(series) {
  again <- anyDuplicated(list2DF(series))
  if (again > 0) {
    refuse(
      "Sample ", again, " is a second one of site ", series$site[again], " at ",
      series$time[again], ". Tell them apart with `site`, or add them up."
    )
  }
}

# The groups of the samples as those of their sites.
groups_of_sites <- function(sites, columns) {
  groups <- unique(group_table(sites, columns))
  again <- anyDuplicated(groups[[1]])
  if (again > 0) {
    refuse(
      "Site ", groups[[1]][again], " is in several groups; give it the same ",
      "one at all times, or tell the sites apart with `site`."
    )
  }
  groups
}

# The keys `time` and `site` of a spec's data, whose `file` is an R object.
with_series_in_file <- function(data) {
  if (is.null(data[["file"]]) || is_file_name(data[["file"]])) {
    return(data)
  }
  data$file <- with_series(data$file, "rows", data[["time"]], data[["site"]])
  data[c("time", "site")] <- NULL
  data
}
