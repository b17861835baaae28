# A made-up assay in six litters of four animals, planned under a prior on the dose-response curve.
factors:
  dose: {range: [0, 10], step: 0.5}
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
