# The standard curve of an immunoassay, logistic in the logarithm of the concentration, on a series of dilutions.
factors:
  concentration: {levels: [0, 0.1, 0.3, 1, 3, 10, 30, 100, 300]}
model:
  type: nonlinear
  predictor: top + (bottom - top)/(1 + (concentration/ec50)^slope)
  parameters: {bottom: 0.05, top: 2.4, ec50: 5, slope: 1.2}
  response: absorbance
runs: 16
