# Second-order logistic response surface (Atkinson and Woods). At gamma = 0 the design is that of
# ordinary regression, a weighted 3 x 3 factorial; it moves away as gamma makes the effects larger.
constants: {gamma: 1}
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
model:
  family: binomial
  formula: y ~ quad(x1, x2)
  parameters:
    (Intercept): 1
    x1: 2*gamma
    x2: 2*gamma
    I(x1^2): -1.5*gamma
    I(x2^2): 1.5*gamma
    x1:x2: -gamma
