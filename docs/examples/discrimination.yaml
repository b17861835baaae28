# Does the response level off like a hyperbola, or exponentially? T-optimality is Atkinson and Fedorov's (1975).
factors:
  x: {range: [0, 5]}
model:
  type: nonlinear
  predictor: top*x/(half + x)
  parameters: {top: 1, half: 1}
criterion:
  type: T
  rival:
    type: nonlinear
    predictor: plateau*(1 - exp(-rate*x))
    parameters: {plateau: 1, rate: 1}
    bounds: {rate: [0, .inf]}
