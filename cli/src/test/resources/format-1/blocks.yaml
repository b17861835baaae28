# A problem file of format 1, with blocks and a prior.
factors:
  x: {range: [-1, 1], grid: 5}
model:
  type: glmm
  family: poisson
  formula: y ~ x
  block-size: 2
  variance: 0.25
  information: ql
  prior: {type: points, values: [[0, 1], [0, 2]], weights: [0.25, 0.75]}
criterion: A
