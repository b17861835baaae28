# First-order logistic model on a square (Atkinson and Woods). As written it is their set B1.
# For B2 add --set slope=2; for B3 and B4, also --set intercept=2 or --set intercept=2.5.
constants: {intercept: 0, slope: 1}
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
model:
  family: binomial
  formula: y ~ x1 + x2
  parameters: {(Intercept): intercept, x1: slope, x2: slope}
