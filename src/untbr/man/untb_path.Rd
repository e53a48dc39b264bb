\name{untb_path}
\alias{untb_path}
\title{Find the untb program}
\description{
The option \code{untbr.path}, or else the environment variable
\code{UNTB_PATH}, may name the program or its folder. Otherwise it is sought on
the \code{PATH} and among the .NET tools.
}
\usage{untb_path()}
\value{Its path. If there is none, an error says how to get it.}
\examples{try(untb_path())}
