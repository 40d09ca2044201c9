# The same as an R script. It needs R with jsonlite, and the flag --allow-external.
name: Survey trend, in R
type: external
command: [Rscript, survey-trend.R]
parameters: {gain: 0.8}
