# The worst case over the midpoint and slope of a logistic curve.
factors:
  x: {range: [-5, 5]}
model:
  type: nonlinear
  family: binomial
  link: logit
  predictor: b*(x - a)
  parameters: {a: {uniform: [0, 3.5]}, b: {uniform: [1, 1.25]}}
uncertainty: maximin
