# A made-up assay in six litters of four animals, planned under a prior on the dose-response curve.
factors:
  dose: {levels: [0, 1, 2, 4, 6, 10]}
model:
  type: glmm
  family: binomial
  formula: responded ~ dose
  parameters:
    (Intercept): {uniform: [-4, -2]}
    dose: {uniform: [0.5, 1]}
  block-size: 4
  variance: 1
runs: 24
