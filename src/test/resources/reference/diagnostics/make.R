# Works the diagnostics of the South African monkfish (q = 1, from 1991) in base R, and writes reference.csv.
# Run it from the top of the repository: Rscript src/test/resources/reference/diagnostics/make.R

diagnose <- function(coast) {
  table <- function(name) read.csv(sprintf("operating-models/south-african-monkfish/%s-%s.csv", name, coast))
  catch <- table("catch")$catch
  survey <- table("survey")

  # p is the first biomass and the replacement yield.
  biomass <- function(p, year) (p[1] + cumsum(c(0, p[2] - catch)))[year - 1990]
  errors <- function(p, last) with(survey[survey$year <= last, ], log(value / pmax(1e-9, biomass(p, year))))
  nll <- function(p, last = 2011) length(errors(p, last)) * (log(mean(errors(p, last)^2)) + 1) / 2
  fit <- function(last) {
    p <- c(10000, mean(catch) * 1.2)
    for (again in 1:5) p <- optim(p, nll, last = last, control = list(reltol = 1e-15, parscale = p))$par
    p
  }
  full <- fit(2011)
  ends <- 2010:2006
  peels <- lapply(ends, fit)
  rho <- mean(mapply(biomass, peels, ends) / biomass(full, ends) - 1)

  seen <- function(year) survey$value[match(year, survey$year)]
  mase <- sum(abs(log(seen(ends + 1) / mapply(biomass, peels, ends + 1)))) / sum(abs(log(seen(ends + 1) / seen(ends))))

  limit <- function(i, factor) {
    profile <- function(value) {
      other <- function(free) nll(replace(rep(free, 2), i, value))
      optimize(other, full[3 - i] * c(0.5, 2), tol = 1e-8)$objective - nll(full) - 1.353
    }
    uniroot(profile, sort(full[i] * c(1, factor)), tol = 1e-8)$root
  }

  # The chance of so few runs, by counting every order of the signs.
  above <- errors(full, 2011) > 0
  runs <- function(signs) length(rle(signs)$lengths)
  all_runs <- combn(length(above), sum(above), function(places) runs(seq_along(above) %in% places))
  reach <- if (coast == "west") 0.05 else 0.25

  data.frame(
    coast,
    test = c("retrospective", "hindcast", "runs", rep("profile", 4)),
    subject = c("spawning_biomass", "survey", "survey",
                paste(c("p05", "p95"), "of", rep(c("initial_biomass", "replacement_yield"), each = 2))),
    value = signif(c(rho, mase, mean(all_runs <= runs(above)),
                     limit(1, 0.6), limit(1, 1.5), limit(2, 1 - reach), limit(2, 1 + reach)), 7)
  )
}

write.csv(rbind(diagnose("west"), diagnose("south")), "src/test/resources/reference/diagnostics/reference.csv",
          row.names = FALSE, quote = FALSE)
