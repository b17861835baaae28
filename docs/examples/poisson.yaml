# First-order Poisson model (Atkinson and Woods, after Russell and others, 2009). For chi of 1 or more the
# design is the corner with the highest mean, and the points 2/chi from it along each edge.
constants: {chi: 2}
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
model:
  family: poisson
  formula: y ~ x1 + x2
  parameters: {(Intercept): 0, x1: chi, x2: chi}
