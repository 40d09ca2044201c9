name: Survey target
type: index_target
index: summer_survey
years: 3
threshold: 700
target: 1400
target_tac: 200
floor: 0.5
