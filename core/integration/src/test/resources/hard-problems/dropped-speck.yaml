# The search ends with a speck of weight, and the design must still be its own proof without it.
factors:
  x0: {range: [-1, 1]}
  x1: {range: [-1, 1]}
constraints:
  - x0^2 + x1^2 <= 0.91
model:
  family: poisson
  link: identity
  formula: ~ x0 + x1
  parameters: [5.97, -1.12, -2.0]
criterion: D
