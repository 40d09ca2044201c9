# scenarios/namibian-hake.yaml with every rule's assessment refitted yearly: 216,000 refits.
model: ../operating-models/namibian-hake/model.yaml

grid:
  steepness: {set: recruitment.steepness, levels: [0.35, 0.5, 0.7]}
  mortality: {set: natural_mortality.multiplier, levels: [0.8, 1, 1.2], weights: [1, 2, 1]}
  start: {set: initial_depletion, levels: [0.8, 1]}
  selectivity:
    levels:
      domed: {}
      flat: {selectivities.early.slope: 0, selectivities.middle.slope: 0, selectivities.late.slope: 0}

uncertainty: bootstrap
replicates: 100
seed: 1

projection:
  years: 20
  last_tac: 180
  recruitment: {sigma: 0.5, rho: 0}

rules:
  ry80: {file: ../harvest-rules/replacement-yield-80.yaml, set: {assessment.method: refit}}
  ry100: {file: ../harvest-rules/replacement-yield-80.yaml, set: {assessment.method: refit, fraction: 1}}
  constant170: {file: ../harvest-rules/constant-catch.yaml, set: {assessment: {method: refit}}}

periods: {short: [2012, 2016], long: [2022, 2031]}
reference_points:
  limit: {depletion: 0.1}
  reference_year: 1990
