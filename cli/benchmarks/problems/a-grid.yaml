# The same million points under the A criterion.
factors:
  x1: {range: [-1, 1], grid: 101}
  x2: {range: [-1, 1], grid: 101}
  x3: {range: [-1, 1], grid: 101}
model:
  family: binomial
  formula: ~ quad(x1, x2, x3)
  parameters: [1, 2, 2, -1, -1.5, 1.5, 0.5, -1, 0.5, 1]
criterion: A
