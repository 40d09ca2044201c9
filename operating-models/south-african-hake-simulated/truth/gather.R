# Gathers the tables that `snoek simulate truth/model.yaml` writes, one for each series, into the few under data/.
# Usage: Rscript gather.R SIMULATED_FOLDER DATA_FOLDER

folders <- commandArgs(trailingOnly = TRUE)
stopifnot(length(folders) == 2)
dir.create(folders[2], showWarnings = FALSE, recursive = TRUE)

read_sort <- function(sort) {
  files <- list.files(folders[1], paste0("^", sort, "-.*\\.csv$"))
  stopifnot(length(files) > 0)
  names <- gsub("-", "_", sub("^[a-z]+-(.*)\\.csv$", "\\1", files))
  tables <- setNames(lapply(file.path(folders[1], files), read.csv, check.names = FALSE), names)
  tables[order(names, method = "radix")]
}
side_by_side <- function(tables) {
  Reduce(function(a, b) merge(a, b, all = TRUE), Map(function(table, name) setNames(table, c("year", name)), tables, names(tables)))
}
write_table <- function(table, name) {
  write.csv(signif(table, 5), file.path(folders[2], paste0(name, ".csv")), row.names = FALSE, quote = FALSE, na = "")
}

catches <- side_by_side(read_sort("catch"))
# Until 1978 the two species were recorded as one.
catches[catches$year < 1978, grep("capensis|paradoxus", names(catches))] <- NA
each_once <- !grepl("year|capensis|paradoxus", names(catches)) | names(catches) == "longline_capensis_south_inshore"
catches$all <- rowSums(catches[each_once], na.rm = TRUE)
write_table(catches, "catches")

indices <- read_sort("index")
write_table(side_by_side(indices[!grepl("recruits", names(indices))]), "indices")

ages <- read_sort("ages")
for (name in names(ages)) write_table(ages[[name]], gsub("_", "-", name))
