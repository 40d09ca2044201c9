name: ICES 2-over-3
type: index_ratio
index: summer_survey
recent: 2
earlier: 3
limits: {max_increase: 0.2, max_decrease: 0.2}
