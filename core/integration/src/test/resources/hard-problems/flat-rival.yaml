# The rival's divergence is nearly flat far from its minimum, and the factors' units are badly scaled.
factors:
  x0: {range: [2.95, 3.05]}
  x1: {range: [1995000, 2005000]}
  x2: {range: [0, 10000]}
  group: {categories: [a, b, c]}
model:
  family: {type: negative-binomial, size: 2}
  link: log
  formula: ~ x0 + x1 + x2 + group + x0:x1 + x0:x2 + x1:x2 + x0:group
  parameters: [-21470.273, 7031.16, 0.0106903, 0.0078606, -60.916, 61.334, -0.0035, -0.00468, 0.00000000314, 20, -20.4]
criterion: {type: T, rival: {formula: ~ x0 + x1 + x2 + group}}
