# A bioassay with a vague prior, which would call for many doses. Only four can be prepared, from a series of dilutions.
factors:
  dose: {range: [0.1, 100], grid: 13, spacing: log}
model:
  type: nonlinear
  family: binomial
  predictor: slope*(log(dose) - centre)
  parameters: {slope: {uniform: [2, 4]}, centre: {uniform: [-1.5, 4]}}
runs: 48
rules:
  - {type: distinct, most: 4}
