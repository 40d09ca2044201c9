# Every term of model.yaml's likelihood, from the equations of Rademeyer and Butterworth (2004), section 3.
# It shares nothing with snoek. WorkedCaseTest holds what it prints: Rscript worked.R

logistic <- function(ages, a50, width) 1 / (1 + exp(-(ages - a50) / width))
old <- function(ages) (ages >= 1) * logistic(ages, 2, 0.4)
young <- logistic(0:4, 1, 0.5)
free <- c(0.1, 0.4, 0.9, 1)

# Rows of F are 2001 to 2003. NA in `recruits` is a year without a deviation, and in F a known catch.
shallow <- list(
  M = 0.2 + 0.6 / (pmax(0:4, 2) + 1), mature = c(0, 0, 1, 1, 1), K = 1000, h = 0.7,
  w = c(0.05, 0.2, 0.5, 0.9, 1.5), mid = c(0.1, 0.35, 0.7, 1.2, 1.8), recruits = c(NA, 900, 500),
  S = cbind(west = young, south = old(0:4), line = old(0:4)),
  F = cbind(west = c(0.12, 0.15, 0.13), south = c(0, 0.05, 0.08), line = NA), known = c(30, 45, 20))
deep <- list(
  M = rep(0.5, 4), mature = c(0, 0.3, 0.8, 1), K = 600, h = 0.5,
  w = c(0.04, 0.3, 0.6, 1.1), mid = c(0.15, 0.45, 0.8, 1.3), recruits = c(NA, NA, 800),
  S = cbind(west = free, south = old(0:3)),
  F = cbind(west = c(0.1, 0.16, 0.14), south = c(0.07, 0.09, 0.12)))

run <- function(stock, pope) with(stock, {
  m <- length(M)
  per_recruit <- exp(-cumsum(c(0, M[-m]))) / c(rep(1, m - 1), 1 - exp(-M[m]))
  R0 <- K / sum(mature * w * per_recruit)
  alpha <- 4 * h * R0 / (5 * h - 1)
  beta <- K * (1 - h) / (5 * h - 1)
  N <- R0 * per_recruit
  years <- list()
  for (y in 1:3) {
    B <- sum((mature * w * N)[-1])
    expected <- alpha * B / (beta + B)
    N[1] <- if (is.na(recruits[y])) expected else recruits[y]
    caught <- function(f) {
      Z <- M + drop(S %*% f)
      sweep(S, 2, f, "*") * N * (if (pope) exp(-M / 2) else (1 - exp(-Z)) / Z)
    }
    f <- F[y, ]
    if (anyNA(f)) {
      short <- function(x) sum(caught(replace(f, "line", x))[, "line"] * mid) - known[y]
      f["line"] <- uniroot(short, c(0, 1), tol = 1e-15)$root
    }
    SF <- drop(S %*% f)
    alive <- function(t) N * exp(-M * t) * (if (pope) 1 - SF * t else exp(-SF * t))
    years[[y]] <- list(start = N, middle = alive(0.5), f = f, numbers = caught(f), catch = colSums(caught(f) * mid),
                       log_ratio = log(N[1] / expected))
    left <- alive(1)
    N <- c(0, left[1:(m - 2)], left[m - 1] + left[m])
  }
  years
})

normal <- function(e, sd) sum(log(sd) + e^2 / (2 * sd^2))
index <- function(e, least = 0) normal(e, max(least, sqrt(mean(e^2))))
centred <- function(e) e - mean(e)
proportions <- function(x) x / rowSums(x)
ages <- function(observed, expected) {
  p <- proportions(observed)
  seen <- p > 0
  e <- log(p / proportions(expected))[seen]
  normal(e, sqrt(mean(p[seen] * e^2) / p[seen]))
}
pool <- function(x, groups) t(rowsum(t(x), groups))

terms <- function(pope) {
  s <- run(shallow, pope)
  d <- run(deep, pope)
  each <- function(of) sapply(1:3, function(y) of(s[[y]], d[[y]]))
  trawled <- each(function(s, d) sum(s$catch[1:2], d$catch))
  effort <- each(function(s, d) sum(s$f[1:2] / c(1, 0.7), d$f / c(1.5, 2.5)) / 0.002)

  misread <- rbind(c(0.9, 0.1, 0, 0, 0), c(0.1, 0.7, 0.2, 0, 0), c(0, 0.2, 0.7, 0.1, 0), c(0, 0.05, 0.15, 0.6, 0.2),
                   c(0, 0, 0.1, 0.3, 0.6))
  rounded <- t(sapply(0:4, function(a) diff(pnorm(c(-Inf, 0:3 + 0.5, Inf), a, 0.2 + a / 10))))
  landed <- t(each(function(s, d) rowSums(s$numbers) + c(rowSums(d$numbers), 0)))[c(1, 3), ]
  surveyed_shallow <- t(each(function(s, d) s$middle * young))[2:3, ]
  surveyed <- surveyed_shallow + t(each(function(s, d) c(d$middle * free, 0)))[2:3, ]
  catch_ages <- rbind(c(12, 25, 27, 16, 20), c(15, 30, 24, 17, 14))
  survey_ages <- rbind(c(14, 26, 25, 15, 20), c(11, 33, 26, 0, 30))

  steps <- function(f) diff(log(f / tail(shallow$F[, "west"], length(f))))
  z <- each(function(s, d) s$log_ratio)[2:3] + 0.4^2 / 2

  c(both = normal(log(205 / trawled[1]), 0.01),
    west = normal(log(c(200, 172) / each(function(s, d) s$catch["west"] + d$catch["west"])[2:3]), 0.01),
    south = normal(log(c(71, 93) / each(function(s, d) s$catch["south"] + d$catch["south"])[2:3]), 0.05),
    deep = normal(log(c(118, 110) / each(function(s, d) sum(d$catch))[2:3]), 0.1),
    summed_cpue = index(log(c(2.2, 1.7, 1.6) / (trawled / effort)), 0.01),
    deep_cpue = index(log(c(1.9, 1.5, 1.6) / each(function(s, d) 0.002 * 1.5 * d$catch["west"] / d$f["west"])), 0.5),
    line_cpue = index(centred(log(c(5.1, 4.9, 3.2) / each(function(s, d) sum(s$middle * old(0:4) * shallow$mid))))),
    deep_survey = normal(centred(log(c(710, 520, 560) / each(function(s, d) sum(d$start * free * deep$w)))),
                         sqrt(0.2^2 + 0.1^2)),
    summed_survey = index(centred(log(c(1500, 1420, 1010) /
      each(function(s, d) sum(s$middle * young * shallow$mid, d$middle * free * deep$mid))))),
    south_cpue = normal(log(c(2.1, 1.4) / each(function(s, d) 0.002 * 2.5 * sum(d$middle * old(0:3) * deep$mid))[2:3]), 0.3),
    catch_ages = ages(pool(catch_ages, c(1, 1, 2, 3, 3)), pool(landed %*% misread, c(1, 1, 2, 3, 3))),
    survey_ages = ages(pool(survey_ages, c(0:3, 3)), pool(surveyed, c(0:3, 3))),
    shallow_ages = ages(survey_ages, surveyed_shallow %*% rounded),
    recruitment = (z[1]^2 + (z[2] - 0.3 * z[1])^2 / (1 - 0.3^2)) / (2 * 0.4^2) +
      (d[[3]]$log_ratio + 0.6^2 / 2)^2 / (2 * 0.6^2),
    theta.trawl = sum((c(steps(deep$F[, "west"]), steps(shallow$F[2:3, "south"])) / 0.2)^2,
                      (steps(deep$F[, "south"]) / c(0.5, 0.1))^2) / 2)
}

pope <- terms(TRUE)
cat(sprintf("%-14s %16.10f %16.10f\n", names(pope), pope, terms(FALSE)), sep = "")
