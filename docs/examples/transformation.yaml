# Is the square root the right scale for the response? Ds aims at the Box-Cox power alone (Atkinson and Cook, 1996).
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
model:
  type: transformation
  formula: yield ~ x1 + x2
  lambda: 0.5
  sigma: 0.4
  parameters: [8, 3, 2]
criterion: {type: Ds, of: [lambda]}
