# yaml-language-server: $schema=schemas/rule.schema.json
# A harvest control rule that needs only the index: TAC = last TAC * (1 + gain * (slope - target_slope)).
# Try: snoek advise model.yaml rule.yaml
name: Follow the index
type: index_slope
index: cpue # Its name in model.yaml.
years: 5 # The slope is that of ln index over so many years.
gain: 1
target_slope: 0 # The higher, the more cautious. snoek tune can choose it.
limits: {max_increase: 0.15, max_decrease: 0.15} # Fractions of the last TAC.
