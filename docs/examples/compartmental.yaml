# When to sample blood after a dose of theophylline (Atkinson, Chaloner, Herzberg and Juritz, 1993).
# For the area under the curve alone, add: criterion: {type: c, function: scale/elimination - scale/absorption}
factors:
  hours: {range: [0, 48]}
model:
  type: nonlinear
  predictor: scale*(exp(-elimination*hours) - exp(-absorption*hours))
  parameters: {elimination: 0.05884, absorption: 4.298, scale: 21.8}
