# The criterion knows nothing of priors, and still gives the best design on average.
factors:
  x: {range: [-4, 4]}
model:
  family: binomial
  formula: ~ x
  parameters: [{uniform: [-1, 1]}, {uniform: [1, 2]}]
criterion: {type: phi-p, p: 2}
