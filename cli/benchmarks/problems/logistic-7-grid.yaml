# Seven factors on seven levels each.
factors:
  x1: {range: [-1, 1], grid: 7}
  x2: {range: [-1, 1], grid: 7}
  x3: {range: [-1, 1], grid: 7}
  x4: {range: [-1, 1], grid: 7}
  x5: {range: [-1, 1], grid: 7}
  x6: {range: [-1, 1], grid: 7}
  x7: {range: [-1, 1], grid: 7}
model:
  family: binomial
  formula: ~ x1 + x2 + x3 + x4 + x5 + x6 + x7
  parameters: [1, 0.5, -1, 1.5, -2, 2.5, -0.8, 1.2]
