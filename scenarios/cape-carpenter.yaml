# The carpenter's data can't settle any of these four assumptions (Geromont and Butterworth 2011), so each is a factor.
# The best fits need a steepness that the paper thinks too low, so the weights ignore fit. To let it count: --set weighting=aic
name: TAC rules for Cape carpenter
model:
  file: ../operating-models/cape-carpenter/model.yaml
  set: # As in the paper's cases c and d. Without deviations, many of these models need a stock that is almost unfished.
    recruitment.deviations: {years: [1985, 2005], sigma: 0.5, bias_correction: false}

grid:
  steepness: {set: recruitment.steepness, levels: [0.3, 0.45, 0.6]}
  mortality: {set: natural_mortality, levels: [0.15, 0.2, 0.25], weights: [1, 2, 1]}
  start: {set: initial_depletion, levels: [0.1, 0.3, 0.5]}
  selectivity: # An estimated slope is zero in most of the grid, so each level holds it.
    levels:
      domed: {selectivities.line.slope: 0.1}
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
