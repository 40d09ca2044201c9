# Usage: Rscript hake.R reference | bootstrap | speed      (needs Debian's r-cran-tmb and r-base-dev)
#   reference  prints the 12 fits of operating-models/namibian-hake/cases.yaml
#   bootstrap  prints src/test/resources/reference/namibian-hake/reference-bootstrap.csv
#   speed      prints the time of a gradient, a cold fit and a bootstrap refit, in ms, taping left out, and the fit's nll
suppressMessages(library(TMB))
here <- Sys.getenv("HAKE_TMB", dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))))
stock <- file.path(here, "../../../operating-models/namibian-hake")

build <- file.path(dirname(tempdir()), paste0("hake-tmb-", tools::md5sum(file.path(here, "hake.cpp"))))
if (!file.exists(dynlib(file.path(build, "hake")))) {
  dir.create(build, showWarnings = FALSE)
  file.copy(file.path(here, "hake.cpp"), build, overwrite = TRUE)
  code <- sprintf("TMB::compile('%s/hake.cpp', '-O2', framework = 'TMBad', safebounds = FALSE)", build)
  stopifnot(system2("Rscript", c("-e", shQuote(code)), stdout = FALSE, stderr = FALSE) == 0)
}
dyn.load(dynlib(file.path(build, "hake")))

table <- function(name) read.csv(file.path(stock, paste0(name, ".csv")))
byYear <- function(name, column = "value") replace(numeric(49), table(name)$year - 1963, table(name)[[column]])
proportions <- function(m) cbind(rowSums(m[, 1:3]), m[, 4:7], rowSums(m[, 8:9])) / rowSums(m)
grouped <- function(name) {
  out <- matrix(0, 49, 6)
  out[table(name)$year - 1963, ] <- proportions(as.matrix(table(name)[, -1]))
  out
}
biology <- table("biology")
fecundity <- c(0, (biology$maturity * biology$weight_start_g)[-1])
surveys <- c("summer-survey", "winter-survey", "seal-scat")
data <- list(
  landings = table("catch")$catch, mortality = biology$natural_mortality, maturity = biology$maturity,
  startWeight = biology$weight_start_g, midWeight = biology$weight_mid_g,
  cpue = sapply(c("icseaf-north", "icseaf-south", "glm", "spanish-winter", "spanish-summer", "seven-vessel"), byYear),
  cpueBiomass = c(0, 0, 0, 1, 2, 0), cpueWeight = c(.33, .33, 1, 1, 1, .33), cpueSigma = rep(-1, 6),
  survey = sapply(surveys, byYear), surveyCv = sapply(surveys, byYear, "cv"), fixedQ = -1,
  catchAges = grouped("catch-ages"), summerAges = grouped("summer-survey-ages"),
  winterAges = grouped("winter-survey-ages"), sigmaR = .5, deviationMean = numeric(47), qStep = .1)
start <- list(logK = log(5000), h = .5, multiplier = 1, productivity = 1, a50 = c(3, 2, 3.5, 1),
              width = rep(.5, 4), slope = rep(.1, 4), surveyExtra = .2, sealExtra = .5, logRecruits = rep(log(20), 47))
lower <- c(logK = log(100), h = .21, multiplier = .1, productivity = .2, a50 = 0, width = .1, slope = 0,
           surveyExtra = 0, sealExtra = 0, logRecruits = -5)
upper <- c(logK = log(22000), h = .99, multiplier = 2, productivity = 2, a50 = 8, width = 4, slope = 1,
           surveyExtra = 1, sealExtra = 2, logRecruits = 10)
held <- list(multiplier = factor(NA), productivity = factor(NA))

model <- function(change = list(), from = list(), map = held)
  MakeADFun(modifyList(data, change), modifyList(start, from), map = map, DLL = "hake", silent = TRUE)
minimise <- function(m, from = m$par, ...)
  nlminb(from, m$fn, m$gr, ..., lower = lower[names(from)], upper = upper[names(from)],
         control = list(iter.max = 5000, eval.max = 8000))

# Some cases have a second, worse optimum at high biomass, so each also starts from the base fit.
optimum <- function(m) {
  base <- minimise(model())$par
  fromBase <- m$par
  for (name in unique(names(base))) {
    at <- which(names(fromBase) == name)
    fromBase[at] <- base[names(base) == name][seq_along(at)]
  }
  fits <- lapply(list(m$par, fromBase), function(from) minimise(m, minimise(m, from)$par, m$he))
  fits[[which.min(sapply(fits, `[[`, "objective"))]]
}

quantities <- function(m) {
  best <- optimum(m)
  r <- m$report(best$par)
  p <- m$env$parList(best$par)
  yieldAt <- function(n, u) u * sum(biology$weight_mid_g * r$late * n * exp(-r$M / 2))
  replacement <- function(n) {
    after <- function(u) { left <- n * exp(-r$M) * (1 - r$late * u); sum(fecundity * c(0, left[1:7], sum(left[8:9]))) }
    yieldAt(n, max(0, (after(0) - sum(fecundity * n)) / (after(0) - after(1))))
  }
  equilibrium <- function(u) {
    survival <- exp(-r$M) * (1 - r$late * u)
    n <- cumprod(c(1, survival[1:8])) / c(rep(1, 8), 1 - survival[9])
    n * p$productivity * (r$alpha - r$beta / sum(fecundity * n))
  }
  uMsy <- optimize(function(u) yieldAt(equilibrium(u), u), c(0, .95), maximum = TRUE, tol = 1e-10)$maximum
  ry <- apply(r$N, 1, replacement)
  total <- r$N[, -1] %*% biology$weight_start_g[-1]
  c(
    nll = best$objective, nll_cpue = r$cpueNll, nll_surveys = r$surveyNll, nll_seal = r$sealNll,
    nll_catch_ages = r$catchAgesNll, nll_survey_ages = r$surveyAgesNll, nll_recruitment = r$recruitmentNll,
    unfished_spawning_biomass = exp(p$logK), steepness = p$h, spawning_biomass = sum(fecundity * r$N[49, ]),
    depletion = sum(fecundity * r$N[49, ]) / exp(p$logK), msy = yieldAt(equilibrium(uMsy), uMsy),
    spawning_biomass_msy = sum(fecundity * equilibrium(uMsy)), harvest_rate_msy = uMsy,
    total_biomass_over_1990 = total[49] / total[27], replacement_yield_1990_2012 = mean(ry[27:49]),
    replacement_yield_2008_2012 = mean(ry[45:49]), q_summer = r$qSummer, q_winter = r$qWinter)
}

cases <- function() list(
  base = model(), `test-1` = model(list(cpueWeight = c(.33, .33, 0, 1, 1, 0))), `test-2` = model(list(sigmaR = .25)),
  `test-3` = model(list(mortality = rep(1, 9)), list(multiplier = .5), held["productivity"]),
  `test-4` = model(map = held["productivity"]), `test-5` = model(list(fixedQ = .4)),
  `test-6` = model(list(fixedQ = .6)), `test-7` = model(list(fixedQ = .8)), `test-8` = model(list(fixedQ = 1)),
  `test-9` = model(list(cpueSigma = c(.2, .2, .2, .4, .4, .4))), `test-10` = model(map = held["multiplier"]),
  `test-11` = model(from = list(slope = c(.1, .1, .1, 0)), map = c(held, list(slope = factor(c(1:3, NA))))))

# A new data set around the fit, and new centres for its penalties.
resample <- function(m, best) {
  r <- m$report(best)
  new <- data
  new$deviationMean <- rnorm(47, r$deviation, data$sigmaR)
  for (i in 1:6) {
    seen <- data$cpue[, i] > 0
    expected <- r$B[seen, data$cpueBiomass[i] + 1]
    residual <- log(data$cpue[seen, i] / expected)
    new$cpue[seen, i] <- expected * exp(rnorm(sum(seen), mean(residual), sqrt(mean((residual - mean(residual))^2))))
  }
  for (i in 1:3) {
    seen <- data$survey[, i] > 0
    expected <- r$B[seen, c(3, 2, 4)[i]] * c(r$qSummer, r$qWinter, r$qSeal)[i]
    variance <- data$surveyCv[seen, i]^2 + best[[c("surveyExtra", "surveyExtra", "sealExtra")[i]]]^2
    late <- i == 1 & (1964:2012)[seen] > 2000
    step <- (sum((log(data$survey[seen, i] / expected) / variance)[late]) + .1 / .032^2) / (sum(1 / variance[late]) + 1 / .032^2)
    new$survey[seen, i] <- expected * exp(rnorm(sum(seen), late * step, sqrt(variance)))
    if (i == 1) new$qStep <- rnorm(1, step, .032)
  }
  for (k in 1:3) {
    name <- c("catchAges", "summerAges", "winterAges")[k]
    expected <- proportions(r[[c("caught", "summer", "winter")[k]]])
    variance <- mean((data[[name]] * log(data[[name]] / expected)^2)[data[[name]] > 0])
    for (y in which(rowSums(data[[name]]) > 0)) {
      v <- variance * 6 / 5 / expected[y, ]
      p <- prop.table(expected[y, ] * exp(rnorm(6, -v, sqrt(v))))
      new[[name]][y, ] <- prop.table(p * (p >= 1e-4))
    }
  }
  model(new)
}

milliseconds <- function(times, work)
  median(replicate(7, system.time(for (i in seq_len(times)) work())[["elapsed"]])) * 1000 / times

task <- commandArgs(trailingOnly = TRUE)[1]
if (identical(task, "reference")) {
  cat("case,quantity,value\n")
  all <- cases()
  for (name in names(all)) {
    q <- quantities(all[[name]])
    cat(sprintf("%s,%s,%.7g\n", name, names(q), q), sep = "")
  }
} else if (identical(task, "bootstrap")) {
  m <- model()
  best <- optimum(m)$par
  set.seed(1)
  draws <- replicate(4000, {
    again <- resample(m, best)
    p <- minimise(again, best)$par
    c(unfished_spawning_biomass = exp(p[["logK"]]), recruitment.steepness = p[["h"]],
      spawning_biomass = sum(fecundity * again$report(p)$N[49, ]))
  })
  cat("quantity,p05,p50,p95\n")
  for (name in rownames(draws)) writeLines(paste(c(name, signif(quantile(draws[name, ], c(.05, .5, .95)), 3)), collapse = ","))
} else if (identical(task, "speed")) {
  m <- model()
  best <- optimum(m)$par
  set.seed(1)
  resampled <- replicate(40, resample(m, best), simplify = FALSE)
  cat(sprintf("gradient_ms,%.4f\n", milliseconds(2000, function() m$gr(best))))
  cat(sprintf("cold_fit_ms,%.1f\n", milliseconds(3, function() minimise(m))))
  cat(sprintf("cold_fit_nll,%.6f\n", minimise(m)$objective))
  cat(sprintf("refit_ms,%.1f\n", milliseconds(1, function() lapply(resampled, minimise, best)) / length(resampled)))
}
