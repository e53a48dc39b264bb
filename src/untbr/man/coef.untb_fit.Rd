\name{coef.untb_fit}
\alias{coef.untb_fit}
\alias{confint.untb_fit}
\alias{logLik.untb_fit}
\title{Estimates, intervals and likelihood of a fit}
\description{
These read the columns \code{*_hat}, \code{*_low} and \code{*_high}, and
\code{log_likelihood}. \code{\link[stats]{AIC}} works through \code{logLik}.
}
\usage{
\method{coef}{untb_fit}(object, ...)
\method{confint}{untb_fit}(object, parm, level = 0.95, ...)
\method{logLik}{untb_fit}(object, ...)
}
\arguments{
\item{object}{What \code{\link{untb_fit}} returned, or some of its rows.}
\item{parm}{Parameters, by name or by their place in \code{coef}. By default
  all that have an interval.}
\item{level}{Cannot be changed: the intervals are those of the fit, which the
  program's manual describes.}
\item{\dots}{Not used.}
}
\value{
\code{coef} gives a named vector, or for several rows a matrix with a row for
each.

\code{confint} gives a matrix with the columns \code{low} and \code{high} and a
row for each parameter. For several rows they are named like \code{north:theta}.

\code{logLik} gives one \code{logLik} object. For several rows it is their sum,
as are its degrees of freedom, so \code{AIC} is their sum too; take
\code{fit[1, ]} for one. Sloan's model has no likelihood, and gives an error.
}
\details{
Compare AIC only between probabilities of the same thing: \code{"etienne"} with
\code{"ewens"}, or \code{"log_series"}, \code{"logistic_j"} and
\code{"poisson_lognormal"} with each other. To learn whether groups differ, use
\code{\link{untb_compare}}.
}
\examples{
\dontrun{
fit <- untb_fit(c(ash = 53, oak = 30, elm = 12, yew = 4, fir = 1))
coef(fit)
confint(fit, "theta")
AIC(fit)
}
}
