# A made-up split plot: the oven's heat is set once for each batch of three trays, whose flaws are counted.
factors:
  heat: {range: [160, 200], step: 10}
  minutes: {range: [20, 40], step: 5}
  glaze: {categories: [plain, egg]}
constraints:
  - heat + 2*minutes <= 260
model:
  type: glmm
  family: poisson
  formula: flaws ~ heat*minutes + glaze
  coding: centered
  parameters: [1.5, 0.4, 0.3, -0.2, 0.1]
  block-size: 3
  variance: 0.25
  whole-plot: [heat]
criterion: A
runs: 18
