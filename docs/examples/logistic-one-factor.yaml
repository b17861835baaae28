# Logistic regression in one variable (Atkinson and Woods). Half of the runs go where the
# probability is 0.176 and half where it is 0.824, at x = -1.5434/slope and 1.5434/slope.
constants: {slope: 1}
factors:
  x: {range: [-6, 6]}
model:
  family: binomial
  formula: y ~ x
  parameters: {(Intercept): 0, x: slope}
