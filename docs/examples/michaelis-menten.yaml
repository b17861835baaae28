# The rate of an enzyme reaction, by the Michaelis-Menten law. Half of the runs go to the highest concentration.
factors:
  substrate: {range: [0, 2]}
model:
  type: nonlinear
  predictor: vmax*substrate/(km + substrate)
  parameters: {vmax: 200, km: 0.1}
  response: rate
runs: 12
