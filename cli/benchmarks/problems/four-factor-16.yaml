# The benchmark of Overstall and Woods (2017).
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
  x4: {range: [-1, 1]}
model:
  family: binomial
  formula: ~ x1 + x2 + x3 + x4
  parameters: [{uniform: [-3, 3]}, {uniform: [4, 10]}, {uniform: [5, 11]}, {uniform: [-6, 0]}, {uniform: [-2.5, 3.5]}]
runs: 16
