# The experiment of docs/experiment.md: is a field strain of larvae more resistant? The guesses are made up.
factors:
  dose: {range: [0, 40], step: 2.5}
  strain: {categories: [lab, field]}
model:
  family: {type: binomial, trials: 10}
  formula: dead ~ dose + strain
  guesses:
    - {at: {dose: 5, strain: lab}, mean: 0.2}
    - {at: {dose: 20, strain: lab}, mean: 0.8}
    - {at: {dose: 20, strain: field}, mean: 0.6}
