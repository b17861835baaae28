# The optimum is singular, and merging or dropping its points can undo the proof.
factors:
  x0: {range: [-1, 1]}
  x1: {range: [-1, 1], grid: 6}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
  group: {categories: [a, b, c]}
model:
  family: {type: negative-binomial, size: 2}
  link: log
  formula: ~ x0 + x1 + x2 + x3 + group + x0:x1 + x0:x2 + x1:x2 + x0:x3 + x1:x3 + x2:x3
  parameters: [-0.25, 1.69, -0.44, -0.2, 1.37, -0.27, -1.33, -0.01, 1.44, -0.15, -0.08, -1.37, -1.01]
criterion: {type: Ds, of: [x0, x1]}
