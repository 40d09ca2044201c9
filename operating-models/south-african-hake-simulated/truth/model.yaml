# The invented truth behind ../data. Every number is fixed. Each year's F follows from catches.csv and its recruits from
# recruits.csv. Series of weight 0 are templates: their tables say only which years and ages are observed.
name: South African hakes (simulated), the truth
provenance: simulated
unit: kt
catch_equation: pope

stocks:
  capensis:
    ages: {first: 0, plus_group: 12}
    natural_mortality: {alpha: 0.25, beta: 0.6}
    maturity: {first_age: 4}
    length: {linf: 130, k: 0.1, t0: -0.5}
    weight: {a: 0.000006, b: 3.05}
    unfished_spawning_biomass: 1400
    recruitment:
      steepness: 0.75
      deviations: {years: [1975, 2002], sigma: 0.3}
  paradoxus:
    ages: {first: 0, plus_group: 9}
    natural_mortality: {alpha: 0.3, beta: 0.6}
    maturity: {first_age: 4}
    length: {linf: 110, k: 0.12, t0: -0.5}
    weight: {a: 0.000006, b: 3.05}
    unfished_spawning_biomass: 1100
    recruitment:
      steepness: 0.65
      deviations: {years: [1975, 2002], sigma: 0.3}

selectivities:
  capensis_inshore: {first_age: 1, a50: 3, width: 0.5}
  paradoxus_inshore: {first_age: 1, a50: 2, width: 0.5}
  capensis_offshore: {first_age: 1, a50: 4.5, width: 0.5}
  paradoxus_offshore: {first_age: 1, a50: 3, width: 0.5}
  small_trawl: {first_age: 1, a50: 3.5, width: 0.5, slope: 0.3, slope_after: 5}
  longline: {first_age: 1, a50: 6, width: 0.6}
  handline: {first_age: 1, a50: 4.5, width: 0.6}
  capensis_survey: {at_age: [0, 0.3, 0.6, 0.85, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
  paradoxus_survey: {at_age: [0, 0.2, 0.7, 0.9, 1, 1, 1, 1, 1, 1]}

fleets:
  trawl: # the standard trawlers
    walk_sd: 1000 # so that the catches alone set F
    components:
      capensis_west_inshore: {stock: capensis, region: west_inshore, selectivity: capensis_inshore}
      paradoxus_west_inshore: {stock: paradoxus, region: west_inshore, selectivity: paradoxus_inshore, first_year: 1948, lambda: 0.9}
      capensis_west_offshore: {stock: capensis, region: west_offshore, selectivity: capensis_offshore, first_year: 1948, lambda: 0.6}
      paradoxus_west_offshore: {stock: paradoxus, region: west_offshore, selectivity: paradoxus_offshore, first_year: 1948, lambda: 4}
      capensis_south_inshore: {stock: capensis, region: south_inshore, selectivity: capensis_inshore, first_year: 1960, lambda: 0.7}
      paradoxus_south_inshore: {stock: paradoxus, region: south_inshore, selectivity: paradoxus_inshore, first_year: 1960, lambda: 0.3}
      capensis_south_offshore: {stock: capensis, region: south_offshore, selectivity: capensis_offshore, first_year: 1960, lambda: 0.4}
      paradoxus_south_offshore: {stock: paradoxus, region: south_offshore, selectivity: paradoxus_offshore, first_year: 1960, lambda: 2}
  longline:
    walk_sd: 1000
    components:
      capensis_west_inshore: {stock: capensis, region: west_inshore, selectivity: longline, first_year: 1983}
      paradoxus_west_inshore: {stock: paradoxus, region: west_inshore, selectivity: longline, first_year: 1983}
      capensis_south_inshore: {stock: capensis, region: south_inshore, selectivity: longline, first_year: 1994}
  small_trawl: {catch: known-catches.csv, stock: capensis, selectivity: small_trawl, first_year: 1960}
  handline: {catch: known-catches.csv, stock: capensis, selectivity: handline, first_year: 1985}

catches:
  trawl_west:
    data: {file: years.csv, column: early_west}
    weight: 0
    components: [trawl.capensis_west_inshore, trawl.paradoxus_west_inshore, trawl.capensis_west_offshore, trawl.paradoxus_west_offshore]
  trawl_south:
    data: {file: years.csv, column: early_south}
    weight: 0
    components: [trawl.capensis_south_inshore, trawl.paradoxus_south_inshore, trawl.capensis_south_offshore, trawl.paradoxus_south_offshore]
  trawl_west_inshore: {data: {file: years.csv, column: recent}, weight: 0, fleet: trawl, region: west_inshore}
  trawl_west_offshore: {data: {file: years.csv, column: recent}, weight: 0, fleet: trawl, region: west_offshore}
  trawl_south_inshore: {data: {file: years.csv, column: recent}, weight: 0, fleet: trawl, region: south_inshore}
  trawl_south_offshore: {data: {file: years.csv, column: recent}, weight: 0, fleet: trawl, region: south_offshore}
  longline_west_inshore: {data: {file: years.csv, column: longline}, weight: 0, fleet: longline, region: west_inshore}
  trawl_capensis_west_inshore: {data: catches.csv, components: [trawl.capensis_west_inshore]}
  trawl_paradoxus_west_inshore: {data: catches.csv, components: [trawl.paradoxus_west_inshore]}
  trawl_capensis_west_offshore: {data: catches.csv, components: [trawl.capensis_west_offshore]}
  trawl_paradoxus_west_offshore: {data: catches.csv, components: [trawl.paradoxus_west_offshore]}
  trawl_capensis_south_inshore: {data: catches.csv, components: [trawl.capensis_south_inshore]}
  trawl_paradoxus_south_inshore: {data: catches.csv, components: [trawl.paradoxus_south_inshore]}
  trawl_capensis_south_offshore: {data: catches.csv, components: [trawl.capensis_south_offshore]}
  trawl_paradoxus_south_offshore: {data: catches.csv, components: [trawl.paradoxus_south_offshore]}
  longline_capensis_west_inshore: {data: catches.csv, components: [longline.capensis_west_inshore]}
  longline_paradoxus_west_inshore: {data: catches.csv, components: [longline.paradoxus_west_inshore]}
  longline_capensis_south_inshore: {data: catches.csv, components: [longline.capensis_south_inshore], sd: 0.01}

indices:
  capensis_recruits: {data: recruits.csv, stock: capensis, numbers_at_age: 0, timing: start_of_year, q: 1, sigma: 0.0001}
  paradoxus_recruits: {data: recruits.csv, stock: paradoxus, numbers_at_age: 0, timing: start_of_year, q: 1, sigma: 0.0001}
  icseaf_west:
    data: {file: years.csv, column: icseaf_west}
    weight: 0
    components: [trawl.capensis_west_inshore, trawl.paradoxus_west_inshore, trawl.capensis_west_offshore, trawl.paradoxus_west_offshore]
    q: 0.01
    sigma: 0.12
  icseaf_south:
    data: {file: years.csv, column: icseaf_south}
    weight: 0
    components: [trawl.capensis_south_inshore, trawl.paradoxus_south_inshore, trawl.capensis_south_offshore, trawl.paradoxus_south_offshore]
    q: 0.01
    sigma: 0.12
  cpue_capensis_west_inshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.capensis_west_inshore], q: 0.01, sigma: 0.18}
  cpue_paradoxus_west_inshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.paradoxus_west_inshore], q: 0.01, sigma: 0.18}
  cpue_capensis_west_offshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.capensis_west_offshore], q: 0.01, sigma: 0.18}
  cpue_paradoxus_west_offshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.paradoxus_west_offshore], q: 0.01, sigma: 0.18}
  cpue_capensis_south_inshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.capensis_south_inshore], q: 0.01, sigma: 0.18}
  cpue_paradoxus_south_inshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.paradoxus_south_inshore], q: 0.01, sigma: 0.18}
  cpue_capensis_south_offshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.capensis_south_offshore], q: 0.01, sigma: 0.18}
  cpue_paradoxus_south_offshore: {data: {file: years.csv, column: recent}, weight: 0, components: [trawl.paradoxus_south_offshore], q: 0.01, sigma: 0.18}
  west_survey_capensis: {data: {file: years.csv, column: west_survey}, weight: 0, stock: capensis, selectivity: capensis_survey, timing: start_of_year,
    q: 0.5, sigma: 0.2}
  west_survey_paradoxus: {data: {file: years.csv, column: west_survey}, weight: 0, stock: paradoxus, selectivity: paradoxus_survey, timing: start_of_year,
    q: 0.5, sigma: 0.2}
  south_survey_capensis: {data: {file: years.csv, column: south_survey}, weight: 0, stock: capensis, selectivity: capensis_survey, timing: mid_year,
    q: 0.3, sigma: 0.2}
  south_survey_paradoxus: {data: {file: years.csv, column: south_survey}, weight: 0, stock: paradoxus, selectivity: paradoxus_survey, timing: mid_year,
    q: 0.3, sigma: 0.2}
  winter_survey: # not split by species
    data: {file: years.csv, column: winter_survey}
    weight: 0
    sum: [{stock: capensis, selectivity: capensis_survey}, {stock: paradoxus, selectivity: paradoxus_survey}]
    q: 0.8
    sigma: 0.15

compositions:
  trawl_ages:
    data: trawl-ages.csv
    components: [trawl.capensis_west_inshore, trawl.paradoxus_west_inshore, trawl.capensis_west_offshore, trawl.paradoxus_west_offshore]
    ageing_error: {sd: 0.4}
    weight: 0
    likelihood: multinomial
    sample_size: 500
  small_trawl_ages: {data: small-trawl-ages.csv, fleet: small_trawl, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  longline_ages: {data: longline-ages.csv, fleet: longline, region: south_inshore, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  west_capensis_ages: {data: west-survey-ages.csv, index: west_survey_capensis, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  west_paradoxus_ages: {data: west-survey-ages.csv, index: west_survey_paradoxus, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  south_capensis_ages: {data: south-survey-ages.csv, index: south_survey_capensis, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  south_paradoxus_ages: {data: south-survey-ages.csv, index: south_survey_paradoxus, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
  winter_ages: {data: winter-survey-ages.csv, index: winter_survey, ageing_error: {sd: 0.4},
    weight: 0, likelihood: multinomial, sample_size: 500}
