# A made-up split plot with flour for 31 loaves: the oven's heat is set once for each of eight batches.
factors:
  heat: {range: [180, 220], step: 20}
  yeast: {range: [1, 3], step: 1}
  proof: {range: [30, 90], step: 30}
model:
  type: glmm
  formula: volume ~ (heat + yeast + proof)^2 + I(heat^2) + I(yeast^2) + I(proof^2)
  coding: centered
  block-size: {runs: 31, blocks: 8}
  variance: 1
  whole-plot: [heat]
runs: 31
