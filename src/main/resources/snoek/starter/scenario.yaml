# yaml-language-server: $schema=schemas/scenario.schema.json
# The study: every rule meets the same futures of every model. Try: snoek run scenario.yaml
name: Rules compared
model: model.yaml

# What the data can't settle. The factors are crossed, and each model is fitted anew.
grid:
  steepness: {set: recruitment.steepness, levels: [0.55, 0.7, 0.85], weights: [1, 2, 1]}
  # mortality: {set: natural_mortality, levels: [0.2, 0.25, 0.3]}

uncertainty: bootstrap # Or hessian, mcmc or none.
replicates: 200 # For each model.
seed: 1

projection:
  years: 20
  # last_tac: 4200 # By default the last catch.
  implementation: {sigma: 0.05} # The catch misses the TAC by about 5%.

rules:
  closed: {name: No fishing, type: constant_catch, catch: 0}
  steady: {name: Keep the TAC, type: formula, tac: last_tac}
  trend: rule.yaml
  ramp:
    name: Fish at FMSY, less when low
    type: hockey_stick
    f: f_msy
    lower: 0.1
    upper: 0.4
    assessment: {method: noisy, sigma: 0.3, rho: 0.7} # The truth with an error; refit fits the model each year.

reference_points:
  limit: {depletion: 0.2} # Risks are of spawning biomass falling under this share of K.

# Robustness trials are reported beside the scenario, never averaged into it.
# trials:
#   poor_recruits: {projection: {events: [{years: [2027, 2031], recruitment: 0.5}]}}
