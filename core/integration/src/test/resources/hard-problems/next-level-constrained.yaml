# The highest peak is on the next level of a factor, in a region with a corner cut out.
factors:
  x0: {range: [-1, 1]}
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1], grid: 27}
  x3: {range: [-1, 1], grid: 17}
constraints:
  - not (x0 > 0.3 and x1 < -0.36)
model:
  family: binomial
  link: cloglog
  formula: ~ x0 + x1 + x2 + x3 + x0:x1 + x0:x2 + x1:x2 + x0:x3 + x1:x3 + x2:x3
  parameters: [-0.7, 9.4, -10.3, -8.5, -1.1, 2.9, 12.6, 2.9, 3.5, 1.5, 4.0]
criterion: A
