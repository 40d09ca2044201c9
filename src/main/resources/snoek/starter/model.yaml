# yaml-language-server: $schema=schemas/model.schema.json
# The operating model: a stock's biology and its data. Try: snoek fit model.yaml
# Any number of the biology may be fixed, or estimated as {estimate: start, bounds: [low, high]}.
name: Example stock
provenance: simulated # Delete this line once the data are real.
unit: t # That of the catches, and so of every biomass. Nothing is converted.

ages: {first: 0, plus_group: 15}
natural_mortality: 0.25
maturity: {a50: 4, width: 0.7} # Logistic: half are mature at a50, and 95% three widths later.
length: {linf: 80, k: 0.2, t0: -0.5} # Von Bertalanffy.
weight: {a: 1e-5, b: 3} # a * length^b, in any unit: it only scales the numbers of fish.

# K. Start at about ten times the largest catch.
unfished_spawning_biomass: {estimate: 70000, bounds: [7000, 700000]}
initial_depletion: 1 # Lower it if the stock was fished before the first year of catch.

recruitment:
  steepness: 0.7 # One index seldom tells it, so scenario.yaml tries several.
  deviations: {years: [1992, 2020], sigma: 0.3} # The year classes that the index has seen.

selectivities:
  gear: {a50: 3, width: 0.5} # Fixed, since there are no ages or lengths to estimate it from.

fleets:
  fishery: {catch: example-catch.csv, selectivity: gear}

indices:
  cpue:
    data: example-index.csv # Or {file: indices.xlsx, sheet: CPUE, column: trawl}
    fleet: fishery
    # Where the cvs are too small for the scatter, add:
    # additional_sd: {estimate: 0.2, bounds: [0, 1]}
