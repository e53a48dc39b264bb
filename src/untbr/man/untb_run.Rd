\name{untb_run}
\alias{untb_run}
\alias{untb_table}
\title{Run a spec, and read its tables}
\description{
\code{untb_run} computes what the cache lacks, and writes tables and a report.
After an interrupt, the same call goes on from the steps that had finished.
\code{untb_table} reads one table.
}
\usage{
untb_run(spec, ..., out = "results", name = NULL)
untb_table(x, table = NULL, spec = NULL)
}
\arguments{
\item{spec}{For \code{untb_run}, spec files or folders, or a list with the keys
  of a spec, in which \code{data} may be counts as for \code{\link{untb_fit}}.
  A step with \code{list()} takes its defaults, and an error names its key.
  For \code{untb_table}, which of several specs to read.}
\item{\dots}{Flags of \code{untb run}, such as \code{profile = "quick"},
  \code{set = c(model.m = 0.01)} or \code{allow_commands = TRUE}.}
\item{out}{Where results go, in a folder for each spec.}
\item{name}{That folder's name, for a list. By default each different list
  gets its own.}
\item{x}{What \code{untb_run} returned, a spec's folder of results, or a
  Parquet file.}
\item{table}{The table's name, if there are several besides \code{overview}.}
}
\value{
\code{untb_run} returns a list with an entry for each spec: its \code{status},
\code{answer}, \code{folder}, \code{report}, \code{tables} and
\code{expectations}. \code{untb_table} returns a data frame.
}
\examples{
\dontrun{
results <- untb_run(list(data = c(53, 30, 12, 4, 1), analyses = "preston"))
untb_table(results, "preston")
}
}
