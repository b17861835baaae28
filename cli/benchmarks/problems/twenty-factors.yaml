# Twenty continuous factors.
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
  x4: {range: [-1, 1]}
  x5: {range: [-1, 1]}
  x6: {range: [-1, 1]}
  x7: {range: [-1, 1]}
  x8: {range: [-1, 1]}
  x9: {range: [-1, 1]}
  x10: {range: [-1, 1]}
  x11: {range: [-1, 1]}
  x12: {range: [-1, 1]}
  x13: {range: [-1, 1]}
  x14: {range: [-1, 1]}
  x15: {range: [-1, 1]}
  x16: {range: [-1, 1]}
  x17: {range: [-1, 1]}
  x18: {range: [-1, 1]}
  x19: {range: [-1, 1]}
  x20: {range: [-1, 1]}
model:
  family: binomial
  formula: ~ .
  parameters: [0.5, 0.2, -0.29, 0.38, -0.47, 0.56, -0.65, 0.74, -0.83, 0.92, -1.01, 1.1, -1.19, 1.28, -1.37, 1.46, -1.55, 1.64, -1.73, 1.82, -1.91]
