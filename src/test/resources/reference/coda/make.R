# Writes reference.csv: coda's diagnostics of the chains that FixedChains.java also makes.
# Run in this folder: Rscript make.R
library(coda)

# An autoregression about 10, on Park and Miller's uniform numbers, with a start that decays or a steady drift.
chain <- function(seed, n, rho, offset, drift) {
  x <- numeric(n)
  level <- 0
  for (i in 1:n) {
    seed <- (16807 * seed) %% 2147483647
    level <- rho * level + seed / 2147483647 - 0.5
    x[i] <- 10 + level + offset * exp(-20 * i / n) + drift * i / n
  }
  x
}

cases <- read.csv(text = "seed,length,rho,offset,drift
101,5000,0,0,0
202,10000,0.9,0,0
303,4001,-0.5,0,0
404,7777,0.6,0.5,0
505,20000,0.99,0,0
606,100,0.3,0,0
707,253,0.5,2,0
808,6000,0.5,0,0.12
909,3746,0.8,-1,0
111,1001,0.2,0.6,0
222,5003,0.95,3,0")

rows <- lapply(seq_len(nrow(cases)), function(i) {
  x <- mcmc(do.call(chain, unname(as.list(cases[i, ]))))
  run <- raftery.diag(x)$resmatrix
  if (run[1] == "Error") run <- c(NA, NA)
  test <- heidel.diag(x)
  data.frame(geweke = unname(geweke.diag(x)$z), burn_in = run[1], total = run[2], stationary = test[1] == 1,
             start = test[2], p_value = test[3], mean = test[5], half_width = test[6])
})
write.csv(cbind(cases, do.call(rbind, rows)), "reference.csv", row.names = FALSE, quote = FALSE, na = "NaN")
