# The highest peak is at a set in which two alternatives are all but the same.
factors:
  x0: {range: [0, 0.01], grid: 11}
  x1: {range: [9.5, 10.5]}
constraints: ["not (x0 > 0.0065005 and x1 < 9.87555)"]
model:
  type: choice
  alternatives: 3
  formula: "~ x0 + x1 + I(x0^2) + I(x1^2) + x0:x1"
  parameters: [-4645.2, 123.354, 43600, -6.32, 428]
