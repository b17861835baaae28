# A four-term logistic design of 100 runs, for timing simulate.
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
model:
  family: binomial
  formula: y ~ x1 + x2 + x3
  parameters: [0.3, 0.8, -0.6, 0.4]
runs: 100
