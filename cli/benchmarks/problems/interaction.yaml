# The problem on which the criteria are timed.
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
model:
  family: binomial
  formula: ~ x1*x2
  parameters: [0.5, 2, -1.5, 1]
