# A grid of 465 levels a side, which is just over 10^8 points.
factors:
  x1: {range: [-1, 1], grid: 465}
  x2: {range: [-1, 1], grid: 465}
  x3: {range: [-1, 1], grid: 465}
model:
  family: binomial
  formula: ~ quad(x1, x2, x3)
  parameters: [1, 2, 2, -1, -1.5, 1.5, 0.5, -1, 0.5, 1]
