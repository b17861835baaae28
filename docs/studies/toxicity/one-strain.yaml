factors:
  conc: {range: [0, 32], units: mg/L}
model:
  type: nonlinear
  family: {type: binomial, trials: 20}
  link: identity
  response: dead
  predictor: c + (1 - c)*plogis(b*log(conc/lc50))
  parameters: {c: 0.06, b: 2, lc50: 4}
targets:
  LC50: {type: c, function: lc50, units: mg/L}
