# The highest peak of the sensitivity is on the next level of a factor, behind a narrow ridge.
factors:
  x0: {range: [-1, 1], grid: 5}
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1], grid: 20}
model:
  family: binomial
  link: probit
  formula: ~ x0 + x1 + x2 + x3 + x0:x1 + x0:x2 + x1:x2 + x0:x3 + x1:x3 + x2:x3
  parameters: [0.3, 5.1, 3.9, 4.6, 4.8, 0.4, 0.2, -4.2, 4.2, -4.9, -4.1]
criterion: A
