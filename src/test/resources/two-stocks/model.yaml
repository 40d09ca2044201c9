# Two stocks, two regions and three years: small enough for worked.R to follow term by term.
stocks:
  shallow:
    ages: {first: 0, plus_group: 4}
    natural_mortality: {alpha: 0.2, beta: 0.6}
    maturity: {first_age: 2}
    weight: {start_of_year: [0.05, 0.2, 0.5, 0.9, 1.5], mid_year: [0.1, 0.35, 0.7, 1.2, 1.8]}
    unfished_spawning_biomass: {estimate: 1000, bounds: [10, 10000]}
    recruitment:
      steepness: {estimate: 0.7, bounds: [0.21, 0.99]}
      deviations: {years: [2002, 2003], sigma: 0.4, rho: 0.3}
  deep:
    ages: {first: 0, plus_group: 3}
    natural_mortality: {estimate: 0.5, bounds: [0.1, 1]}
    maturity: {at_age: [0, 0.3, 0.8, 1]}
    weight: {start_of_year: [0.04, 0.3, 0.6, 1.1], mid_year: [0.15, 0.45, 0.8, 1.3]}
    unfished_spawning_biomass: {estimate: 600, bounds: [10, 10000]}
    recruitment:
      steepness: {estimate: 0.5, bounds: [0.21, 0.99]}
      deviations: {years: [2003, 2003], sigma: 0.6}

selectivities:
  young: {a50: {estimate: 1, bounds: [0, 4]}, width: {estimate: 0.5, bounds: [0.1, 2]}}
  old: {a50: {estimate: 2, bounds: [0, 4]}, width: 0.4, first_age: 1}
  free: {at_age: [0.1, {estimate: 0.4, bounds: [0, 2]}, {estimate: 0.9, bounds: [0, 2]}, 1]}

fleets:
  trawl:
    walk_sd: 0.2
    components:
      shallow_west: {stock: shallow, region: west, selectivity: young}
      deep_west: {stock: deep, region: west, selectivity: free, lambda: {estimate: 1.5, bounds: [0.1, 10]}}
      shallow_south: {stock: shallow, region: south, selectivity: old, first_year: 2002, lambda: 0.7}
      deep_south:
        stock: deep
        region: south
        selectivity: old
        lambda: {estimate: 2.5, bounds: [0.1, 10]}
        walk_sd: [{years: [2001, 2002], sd: 0.5}, {years: [2003, 2003], sd: 0.1}]
  line: {catch: series.csv, stock: shallow, selectivity: old}

catches:
  both: {data: series.csv, fleet: trawl}
  west: {data: series.csv, fleet: trawl, region: west}
  south: {data: series.csv, components: [trawl.shallow_south, trawl.deep_south], sd: 0.05}
  deep: {data: series.csv, fleet: trawl, stock: deep}

indices:
  summed_cpue: {data: series.csv, fleet: trawl, q: {estimate: 0.002, bounds: [0.0001, 1]}, min_sigma: 0.01}
  deep_cpue: {data: series.csv, components: [trawl.deep_west], q: {same_as: indices.summed_cpue.q}, min_sigma: 0.5}
  line_cpue: {data: series.csv, fleet: line}
  deep_survey: {data: series.csv, stock: deep, selectivity: free, timing: start_of_year, sigma: 0.2,
    additional_sd: {estimate: 0.1, bounds: [0, 1]}}
  summed_survey: {data: series.csv, sum: [{stock: shallow, selectivity: young}, {stock: deep, selectivity: free}]}
  south_cpue: {data: series.csv, fleet: trawl, stock: deep, region: south, q: {same_as: indices.summed_cpue.q}, sigma: 0.3}

compositions:
  catch_ages:
    data: catch-ages.csv
    components: [trawl, line]
    minus_group: 1
    ageing_error:
      matrix: [[0.9, 0.1, 0, 0, 0], [0.1, 0.7, 0.2, 0, 0], [0, 0.2, 0.7, 0.1, 0], [0, 0.05, 0.15, 0.6, 0.2], [0, 0, 0.1, 0.3, 0.6]]
  survey_ages: {data: survey-ages.csv, index: summed_survey}
  shallow_ages: {data: survey-ages.csv, index: summed_survey, stock: shallow, ageing_error: {sd: [0.2, 0.3, 0.4, 0.5, 0.6]}}
