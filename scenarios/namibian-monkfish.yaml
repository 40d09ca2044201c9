# Table XI of Maartens and Booth (2001): constant catches over 2000-2004, across a bootstrap.
# The catches of 1974-93 are assumed, so they are a factor.
name: Constant catches of Namibian monkfish (early catches assumed)
model: ../operating-models/namibian-monkfish/model.yaml

grid:
  early_catch:
    levels:
      "3000": {fleets.trawl.catch: catch-assumed-3000.csv}
      "6000": {}
      "9000": {fleets.trawl.catch: catch-assumed-9000.csv}

uncertainty: bootstrap
replicates: 1000
seed: 1

projection:
  years: 5 # As in the paper, recruits follow the curve exactly.

rules:
  catch4000: {name: "4,000 t", type: constant_catch, catch: 4000}
  catch6000: {name: "6,000 t", type: constant_catch, catch: 6000}
  catch8000: {name: "8,000 t", type: constant_catch, catch: 8000}
  catch9490: {name: "9,490 t, the paper's TAC at F0.1", type: constant_catch, catch: 9490}
  catch10000: {name: "10,000 t", type: constant_catch, catch: 10000}
  catch12000: {name: "12,000 t", type: constant_catch, catch: 12000}
