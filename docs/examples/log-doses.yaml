# A made-up Emax curve, on doses that are half a power of ten apart, and a control.
factors:
  dose: {range: [0.1, 100], grid: 7, spacing: log, also: [0]}
model:
  type: nonlinear
  predictor: base + rise*dose/(ed50 + dose)
  parameters: {base: 1, rise: 8, ed50: {lognormal: [1, 1]}}
runs: 24
