# Runs a scenario, and plots each rule's depletion: the median and the 90% interval. Needs only base R, and snoek on the PATH.
# Usage: Rscript plot-depletion.R SCENARIO FOLDER
arguments <- commandArgs(trailingOnly = TRUE)
stopifnot("give a scenario and a folder for its results" = length(arguments) == 2)
folder <- arguments[2]

# Status 4 is a requirement that isn't met, which a plot can still show. After any other but 0 it would mislead.
status <- system2(Sys.which("snoek"), shQuote(c("run", arguments[1], "--out", folder)))
if (!status %in% c(0, 4)) stop("snoek ended with status ", status)

paths <- read.csv(file.path(folder, "trajectories.csv"), encoding = "UTF-8", na.strings = "",
                  colClasses = c(rule = "character", stock = "character"))
paths <- subset(paths, trial == "reference" & model == "all" & quantity == "depletion")
panels <- split(paths, paste0(paths$rule, ifelse(paths$stock == "all", "", paste(":", paths$stock))))

pdf(file.path(folder, "depletion.pdf"), width = 9, height = 6)
par(mfrow = rev(n2mfrow(length(panels))), mar = c(3, 4, 2, 1))
for (name in names(panels)) {
  path <- panels[[name]]
  plot(path$year, path$p50, type = "n", ylim = c(0, max(paths$p95)), main = name, xlab = "", ylab = "Spawning biomass / K")
  polygon(c(path$year, rev(path$year)), c(path$p05, rev(path$p95)), col = "lightblue", border = NA)
  lines(path$year, path$p50, lwd = 2)
}
invisible(dev.off())

print(subset(paths, year == max(year), c(rule, stock, year, p05, p50, p95)), row.names = FALSE)
