# A small set of trials to run on a schedule. Its baseline is reports/baselines/namibian-hake-nightly.
name: Nightly check of two rules for Namibian hake
model: ../operating-models/namibian-hake/model.yaml

uncertainty: bootstrap
replicates: 200
seed: 1

projection:
  years: 20
  last_tac: 180
  recruitment: {sigma: 0.5, rho: 0}

rules:
  ry80: ../harvest-rules/replacement-yield-80.yaml
  two-over-three: ../harvest-rules/two-over-three.yaml

reference_points:
  limit: {depletion: 0.1}
  reference_year: 1990

trials:
  poor-recruitment:
    projection: {events: [{years: [2013, 2017], recruitment: 0.5}]}
  overcatch:
    projection: {implementation.bias: 1.2}

# These objectives are examples, and not those of any management body.
require:
  - {statistic: p_below_limit, at_most: 0.2}
  - {statistic: mean_catch, at_least: 120, trial: reference}
