name: Survey and CPUE trends
type: index_slope
index: {summer_survey: 2, glm: 1} # name: weight
years: 5
gain: 1
target_slope: 0.02
