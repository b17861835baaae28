# The design whose lowest efficiency, over the range of slopes, is highest.
factors:
  x: {range: [-4, 4]}
model:
  family: binomial
  formula: ~ x
  parameters: [0, {uniform: [1, 3]}]
criterion: {type: phi-p, p: 2}
uncertainty: maximin
