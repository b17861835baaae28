# The results beside this file are made up.
factors:
  dose: {range: [0, 10]}
model:
  family: {type: binomial, trials: 20}
  formula: dead ~ dose
