# Controls at dose zero, where some animals die anyway. The curve starts at that natural mortality, c,
# and lc50 kills half of the rest (Abbott's correction). plogis is the logistic function.
factors:
  conc: {range: [0.5, 32], step: 2, spacing: log, also: [0], units: mg/L}
model:
  type: nonlinear
  family: {type: binomial, trials: 20}
  link: identity
  response: dead
  predictor: c + (1 - c)*plogis(b*log(conc/lc50))
  parameters: {c: 0.08, b: 2, lc50: 4}
targets:
  LC50: {type: c, function: lc50, units: mg/L}
runs: 16
