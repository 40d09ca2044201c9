# The replacement-yield model of Glazer and Butterworth (2011), with their three catchabilities.
name: TAC rules for South African monkfish, south coast
model:
  file: ../operating-models/south-african-monkfish/model.yaml
  set:
    name: South African monkfish, south coast
    fleets.trawl.catch: catch-south.csv
    indices.survey.data: survey-south.csv

grid:
  q: {set: indices.survey.q, levels: [0.7, 1, 1.3], weights: [1, 2, 1]}

uncertainty: mcmc
replicates: 1000
seed: 1

projection:
  years: 10

rules:
  low: {name: "Constant 1,200 t", type: constant_catch, catch: 1200}
  recent: {name: "Constant 1,600 t", type: constant_catch, catch: 1600}
  refit:
    name: Replacement yield, refitted yearly
    type: replacement_yield
    assessment: {method: refit}
    limits: {max_increase: 0.1, max_decrease: 0.1}

reference_points:
  limit: {spawning_biomass: 9000} # About the biomass of 1991.
  reference_year: 2011
