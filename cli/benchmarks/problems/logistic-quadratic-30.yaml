# An exact design on 21 levels a side.
factors:
  x1: {range: [-1, 1], grid: 21}
  x2: {range: [-1, 1], grid: 21}
  x3: {range: [-1, 1], grid: 21}
model:
  family: binomial
  formula: ~ quad(x1, x2, x3)
  parameters: [1, 2, 2, -1, -1.5, 1.5, 0.5, -1, 0.5, 1]
runs: 30
