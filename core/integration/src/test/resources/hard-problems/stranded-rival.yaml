# A scoring step can strand the rival in the tails of the probit, where its information vanishes.
factors:
  x0: {range: [30, 40]}
  x1: {range: [199500, 200500], step: 250}
  x2: {levels: [19.95, 19.975, 20, 20.025, 20.05]}
model:
  coding: centered
  family: {type: binomial, trials: 20}
  link: probit
  formula: ~ x0 + x1 + x2 + I(x0^2) + I(x1^2) + I(x2^2) + x0:x1 + x0:x2 + x1:x2
  parameters: [-0.178, 1.14, -1.18, -1.34, -1.53, 1.49, 0.871, 0.169, 1.42, 0.0958]
criterion: {type: T, rival: {formula: ~ x0 + x1 + x2}}
