# Namibia's hake management plan as it is written (Kirchner, Kainge and Kathena 2012).
name: Namibia's plan
type: replacement_yield
fraction: 0.8
average_years: 5
assessment: {method: refit}
limits: {max_increase: 0.1, max_decrease: 0.1}
exceptional_circumstances: {when: {total_biomass_below_year: 1990}, max_decrease: 1}
