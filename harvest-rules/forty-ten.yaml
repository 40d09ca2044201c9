name: 40-10 rule
type: hockey_stick
f: f_msy
lower: 0.1
upper: 0.4
ramp: catch
assessment: {method: perfect}
interval: 2
