title: Drop test of a primer
factors:
  height: {range: [0, 100], step: 0.5, units: cm}
model:
  type: nonlinear
  family: binomial
  link: probit
  response: fired
  predictor: (height - mu)/sigma
  parameters: {mu: 25, sigma: 3}
targets:
  all-fire: {type: ED, factor: height, mean: 0.999, against: 60, alternative: less}
