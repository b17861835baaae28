# The Emax dose response.
# The best doses are 0, 150 and 150*ed50/(150 + 2*ed50).
factors:
  dose: {range: [0, 150]}
model:
  type: nonlinear
  predictor: placebo + emax*dose/(ed50 + dose)
  parameters: {placebo: 0, emax: 0.467, ed50: 25}
