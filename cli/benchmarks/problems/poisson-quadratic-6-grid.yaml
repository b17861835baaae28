# A second-order model in six factors.
factors:
  x1: {range: [-1, 1], grid: 7}
  x2: {range: [-1, 1], grid: 7}
  x3: {range: [-1, 1], grid: 7}
  x4: {range: [-1, 1], grid: 7}
  x5: {range: [-1, 1], grid: 7}
  x6: {range: [-1, 1], grid: 7}
model:
  family: poisson
  formula: ~ quad(x1, x2, x3, x4, x5, x6)
  parameters: [0, 1, -1, 0.8, -0.8, 0.5, -0.5, -0.3, -0.3, -0.3, -0.3, -0.3, -0.3, 0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2]
