# index-slope.yaml with a gain of 0.8, as a formula.
name: Survey trend, as a formula
type: formula
tac: last_tac * (1 + gain * slope(summer_survey, 5))
parameters: {gain: 0.8}
