name: Namibia's hake plan against index rules, under stress
model: ../operating-models/namibian-hake/model.yaml

grid:
  steepness: {set: recruitment.steepness, levels: [0.35, 0.5, 0.7]}

uncertainty: bootstrap
replicates: 200
seed: 1

projection:
  years: 20
  last_tac: 180
  recruitment: {sigma: 0.5, rho: 0}
  # Listed, so that a trial can change one series and leave the others going on.
  observations: {glm: {}, summer_survey: {}, seal_scat: {}, catch_ages: {}, summer_ages: {}}

rules:
  plan: ../harvest-rules/namibian-plan.yaml
  two-slopes: {file: ../harvest-rules/two-slopes.yaml, set: {limits: {max_increase: 0.1, max_decrease: 0.1}}}
  target: {file: ../harvest-rules/index-target.yaml, set: {limits: {max_increase: 0.1, max_decrease: 0.1}}}
  two-over-three: ../harvest-rules/two-over-three.yaml

periods: {short: [2012, 2016], long: [2022, 2031]}
reference_points:
  limit: {depletion: 0.1}
  reference_year: 1990

trials:
  poor-recruitment:
    projection: {events: [{years: [2013, 2017], recruitment: 0.5}]}
  overcatch:
    projection: {implementation.bias: 1.2}
  cpue-creep:
    projection: {observations.glm.q_trend: 0.02}
  higher-mortality:
    model: {natural_mortality.multiplier: 1.2}
  biennial-survey:
    projection: {observations.summer_survey.every: 2, observations.summer_ages.every: 2}
