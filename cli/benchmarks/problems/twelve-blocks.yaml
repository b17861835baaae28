# Twelve blocks of six for a second-order model in four factors.
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
  x4: {range: [-1, 1]}
model:
  type: glmm
  family: binomial
  formula: ~ quad(x1, x2, x3, x4)
  parameters: [0.5, 1, -1, 1.5, -0.5, -0.5, 0.5, -1, 0.3, 0.5, -0.5, 0.3, -0.3, 0.2, -0.2]
  block-size: 6
  variance: 1
  information: mql
runs: 72
