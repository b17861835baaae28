# One design for three models of Bliss's (1935) beetles, each with its fitted parameters. The complementary log-log
# link fits his data best, so it counts double. The criterion is that of Woods, Lewis, Eccleston and Russell (2006).
factors:
  logdose: {range: [1.6, 2]}
models:
  - {family: binomial, link: logit, formula: ~ logdose, parameters: [-60.717, 34.270]}
  - {family: binomial, link: probit, formula: ~ logdose, parameters: [-34.935, 19.728]}
  - {family: binomial, link: cloglog, formula: ~ logdose, parameters: [-39.572, 22.041], weight: 2}
