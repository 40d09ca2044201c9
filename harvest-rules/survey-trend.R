# snoek sends one line of JSON for each TAC that it needs, and reads one line back.
# Print nothing else to standard output; message() goes to the terminal.
input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  seen <- jsonlite::parse_json(line, simplifyVector = TRUE)
  survey <- seen$observations$summer_survey
  recent <- survey$year > max(survey$year) - 5
  slope <- cov(survey$year[recent], log(survey$value[recent])) / var(survey$year[recent])
  tac <- seen$last_tac * (1 + seen$parameters$gain * slope)
  cat(sprintf('{"tac": %s}\n', if (is.finite(tac)) sprintf("%.17g", tac) else "null"))
  flush(stdout())
}
