# A problem file of format 1.
format: 1
constants: {gamma: 1}
factors:
  dose: {range: [0, 10]}
  heat: {range: [150, 200], step: 25}
  passes: {levels: [1, 5]}
  strain: {categories: [wild, Zürich]}
constraints:
  - not (strain == "Zürich" and heat > 180)
model:
  family: {type: binomial, trials: 20}
  link: probit
  formula: dead/total ~ strain + dose + heat + passes
  parameters: {(Intercept): -4, strainZürich: 0.5, dose: 0.5*gamma, heat: 0.01, passes: -0.05}
criterion: D
uncertainty: average
runs: 8
max-replicates: 2
algorithm: auto
