# What the C peer projects: the hake's base fit under 80% of replacement yield, with perfect knowledge.
model: ../operating-models/namibian-hake/model.yaml
uncertainty: none
replicates: 1000000
projection: {years: 20, last_tac: 180, recruitment: {sigma: 0.5}}
rules: {ry80: ../harvest-rules/replacement-yield-80.yaml}
reference_points: {limit: {depletion: 0.1}, reference_year: 1990}
