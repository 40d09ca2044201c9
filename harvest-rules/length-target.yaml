name: Mean length target
type: length_target
composition: catch_ages
years: 3
threshold: 36
target: 44
target_tac: 180
floor: 0.5
