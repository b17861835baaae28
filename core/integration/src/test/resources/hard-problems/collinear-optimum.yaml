# The optimum lies on a line, and a rival with vast parameters could fit the rounding of its settings.
factors:
  x0: {range: [-1, 1]}
  x1: {range: [-1, 1]}
model:
  family: binomial
  link: cauchit
  formula: ~ x0 + x1 + I(x0^2) + I(x1^2) + x0:x1
  parameters: [-0.328, 1.01, -1, -0.403, -0.77, 0.882]
criterion: {type: KL, rival: {formula: ~ x0 + x1}}
