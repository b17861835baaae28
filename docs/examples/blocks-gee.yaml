# Poisson counts, two runs to a block, under generalized estimating equations.
# From the section on dependent data in Atkinson and Woods, "Designs for Generalized Linear Models".
constants: {alpha: 0.5}
factors:
  x: {range: [-1, 1]}
model:
  type: glmm
  family: poisson
  formula: count ~ x + I(x^2)
  parameters: {(Intercept): 0, x: 5, I(x^2): 1}
  block-size: 2
  information: {type: gee, correlation: alpha}
