# Both hakes as one stock with one fleet, fitted to the total catch and to those SIMULATED series of model.yaml
# that are not split by species.
name: South African hakes (simulated), pooled
provenance: simulated
unit: kt
catch_equation: pope

ages: {first: 0, plus_group: 10}
natural_mortality: {alpha: 0.275, beta: 0.6}
maturity: {first_age: 4}
length: {linf: 120, k: 0.11, t0: -0.5}
weight: {a: 0.000006, b: 3.05}
unfished_spawning_biomass: {estimate: 4000, bounds: [400, 40000]}
recruitment:
  steepness: {estimate: 0.7, bounds: [0.21, 0.99]}
  deviations: {years: [1975, 2002], sigma: 0.3}

selectivities:
  fishery: {first_age: 1, a50: {estimate: 3.5, bounds: [1, 8]}, width: {estimate: 0.7, bounds: [0.1, 3]}}
  survey: {first_age: 1, a50: {estimate: 2, bounds: [0, 8]}, width: {estimate: 0.7, bounds: [0.1, 3]}}

fleets:
  all: {catch: data/catches.csv, selectivity: fishery}

indices:
  icseaf_west: {data: data/indices.csv, fleet: all, min_sigma: 0.15}
  icseaf_south: {data: data/indices.csv, fleet: all, min_sigma: 0.15}
  winter_survey: {data: data/indices.csv, selectivity: survey, min_sigma: 0.1}

compositions:
  trawl_ages: {data: data/trawl-ages.csv, fleet: all, ageing_error: {sd: 0.4}}
  winter_ages: {data: data/winter-ages.csv, index: winter_survey, ageing_error: {sd: 0.4}}
