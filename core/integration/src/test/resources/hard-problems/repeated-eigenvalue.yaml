# The smallest eigenvalue is repeated, and the proof at that kink is slow to pin down.
factors:
  x0: {range: [-1, 1]}
  x1: {range: [-1, 1]}
  group: {categories: [a, b, c]}
model:
  family: binomial
  link: cauchit
  formula: ~ x0 + x1 + group + x0:x1
  parameters: [-0.07, -1.04, -0.99, 1.36, 0.58, 1.7]
criterion: E
