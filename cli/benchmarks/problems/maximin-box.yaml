# A box whose worst cases are not all at its corners.
factors:
  x: {range: [-10, 10]}
model:
  family: binomial
  formula: ~ x
  parameters: [{uniform: [-4, 4]}, {uniform: [1, 2]}]
uncertainty: maximin
