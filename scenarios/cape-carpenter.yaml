# The carpenter's data can't settle any of these four assumptions (Geromont and Butterworth 2011), so each is a factor.
name: TAC rules for Cape carpenter
model: ../operating-models/cape-carpenter/model.yaml

grid:
  steepness: {set: recruitment.steepness, levels: [0.4, 0.6, 0.8]}
  mortality: {set: natural_mortality, levels: [0.15, 0.2, 0.25], weights: [1, 2, 1]}
  start: {set: initial_depletion, levels: [0.1, 0.3, 0.5]}
  selectivity:
    levels:
      domed: {}
      flat: {selectivities.line.slope: 0}

uncertainty: bootstrap
replicates: 100
seed: 1

projection:
  years: 20
  recruitment: {sigma: 0.5}

rules:
  closed: ../harvest-rules/closed.yaml
  constant100: {name: Constant 100 t, type: constant_catch, catch: 100}
  constant400: {name: Constant 400 t, type: constant_catch, catch: 400}
  slope: {name: CPUE trend, type: index_slope, index: cpue, years: 5, gain: 1, limits: {max_increase: 0.15, max_decrease: 0.15}}

periods: {short: [2011, 2015], long: [2021, 2030]}
reference_points:
  limit: {depletion: 0.2}
