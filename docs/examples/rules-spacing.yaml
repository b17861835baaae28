# Eight blood samples from one subject, of which no two can be taken within half an hour.
factors:
  hours: {range: [0, 24], step: 0.25}
model:
  type: nonlinear
  predictor: c*(exp(-a*hours) - exp(-b*hours))
  parameters: {a: 0.1, b: 1.5, c: 20}
runs: 8
rules:
  - {type: spacing, of: hours, least: 0.5}
run-order: [hours]
