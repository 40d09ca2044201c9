# The names of indices in these files are the Namibian hake's, and the values aren't tuned.
name: Survey trend
type: index_slope
index: summer_survey
years: 5
gain: 1
target_slope: 0
