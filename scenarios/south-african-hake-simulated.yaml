# Does a rule that looks safe on the pooled stock deplete one species? The data are SIMULATED: see the model's README.
# To see how the rules look on the pooled stock, add:
#   --set model=../operating-models/south-african-hake-simulated/pooled.yaml
name: One TAC for two hakes (simulated)
model: ../operating-models/south-african-hake-simulated/model.yaml

uncertainty: bootstrap
replicates: 200
seed: 1

projection:
  years: 20

rules:
  # Each year, both refit the two species as one stock.
  forty-ten:
    name: 40-10 rule at the pooled F_MSY
    type: hockey_stick
    f: f_msy
    lower: 0.1
    upper: 0.4
    ramp: catch
    assessment: &pooled {method: refit, model: ../operating-models/south-african-hake-simulated/pooled.yaml}
    limits: &limits {max_increase: 0.1, max_decrease: 0.1}
  fmsy75:
    name: 75% of the pooled F_MSY
    type: constant_f
    f: f_msy
    fraction: 0.75
    assessment: *pooled
    limits: *limits

reference_points:
  limit: {depletion: 0.2}
