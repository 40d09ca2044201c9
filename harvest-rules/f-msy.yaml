name: 75% of F at MSY
type: constant_f
f: f_msy
fraction: 0.75
assessment: {method: noisy, sigma: 0.2, rho: 0.6, bias: 1}
data_lag: 1
