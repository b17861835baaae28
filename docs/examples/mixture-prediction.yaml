# Predict well everywhere in a mixture of three ingredients, with Scheffé's (1958) quadratic model.
factors:
  water: {range: [0, 1]}
  oil: {range: [0, 1]}
  wax: {range: [0, 1]}
constraints:
  - water + oil + wax == 1
model:
  formula: ~ 0 + (water + oil + wax)^2
criterion: I
