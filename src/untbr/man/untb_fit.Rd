\name{untb_fit}
\alias{untb_summary}
\alias{untb_fit}
\alias{untb_test}
\alias{untb_power}
\alias{untb_compare}
\alias{untb_answer}
\title{Analyse a census}
\description{
\code{untb_summary} counts individuals and species. \code{untb_fit} fits a
model. \code{untb_test} asks whether the census departs from neutrality, and
\code{untb_power} which departures it could have revealed. \code{untb_compare}
tests whether groups of samples differ in immigration and in diversity.
\code{untb_answer}
gives the sentences that are printed under a result.
}
\usage{
untb_summary(x, ..., samples = c("rows", "columns"), by = NULL,
             metadata = NULL, metadata_id = NULL, time = NULL, site = NULL)
untb_fit(x, model = "etienne", ..., source_pool = NULL,
         samples = c("rows", "columns"), by = NULL,
         metadata = NULL, metadata_id = NULL, m = NULL,
         time = NULL, site = NULL)
untb_test(x, ..., samples = c("rows", "columns"), by = NULL,
          metadata = NULL, metadata_id = NULL, time = NULL, site = NULL)
untb_power(x, ..., out = "results", samples = c("rows", "columns"),
           by = NULL, metadata = NULL, metadata_id = NULL)
untb_compare(x, by, ..., samples = c("rows", "columns"),
             metadata = NULL, metadata_id = NULL)
untb_answer(x)
}
\arguments{
\item{x}{Counts: a vector, a \code{table}, a \code{count} of the package untb,
  a matrix or data frame with nothing but counts, or a phyloseq object or OTU
  table. Or a factor or character vector with each individual's species. Or
  the name of a census file. For \code{untb_answer}, a result.}
\item{model}{One of \code{"etienne"}, \code{"ewens"}, \code{"log_series"},
  \code{"logistic_j"}, \code{"poisson_lognormal"}, \code{"multi_sample"} and
  \code{"sloan"}.}
\item{\dots}{Flags of the program's command, with \code{_} for \code{-}: such
  as \code{pool = TRUE}, \code{counted = TRUE}, \code{permutations = 199},
  \code{bootstrap = 5000}, \code{seed = 2},
  \code{table = "sloan_taxa"} or \code{models = c("pc", "if")}. The seed is 1
  by default, whatever \code{set.seed} says.}
\item{source_pool}{For Sloan's model, another census like \code{x}.}
\item{samples}{Whether the samples of a matrix or data frame are its rows, as
  in vegan, or its columns.}
\item{out}{The folder for the report, its spec and a copy of the census.}
\item{by}{Sorts the samples into groups. Either a factor or vector with a value
  for each sample, which is matched by name if it has names, and gives the
  column \code{group}. Or the names of columns of \code{metadata}, of a phyloseq
  object's \code{sample_data}, or of the census file. For a file, a vector of
  values must have names.}
\item{metadata}{A data frame with a row for each sample, which is named by the
  row names or the first column. Or the name of a file with such a table.}
\item{metadata_id}{The name of the column of \code{metadata} that names the
  samples, if it is another.}
\item{time}{When each sample of repeated censuses was taken: numbers, a
  \code{Date}, a \code{POSIXct}, or a factor or text of numbers or ISO dates.
  Or the name of such a column of a data frame, of a phyloseq object's
  \code{sample_data}, or of the census file. \code{metadata} then has a row for
  each site.}
\item{site}{The site of each sample, given as \code{time} is. Without it, the
  samples of an R object are of one site.}
\item{m}{Refused, since a fit estimates it. It is not short for \code{model}.}
}
\value{
A data frame with every digit. Its columns are described in the program's
manual, and by \code{untb steps} in a terminal. With \code{by}, a table that has
rows for each group starts with the groups, as text. What \code{untb_fit}
returns also answers to \code{\link[=coef.untb_fit]{coef}}, \code{confint},
\code{logLik} and \code{AIC}.
}
\details{
The \code{tax_table} of a phyloseq object gives the table \code{sloan_taxa} its
column \code{lineage}.

The program's errors and warnings have the classes \code{untb_error} and
\code{untb_warning}. Its notes and progress are messages, which
\code{suppressMessages} hides.
}
\examples{
\dontrun{
trees <- c(ash = 53, oak = 30, elm = 12, yew = 4, fir = 1)
untb_fit(trees)
untb_test(trees, bootstrap = 5000)
}
}
