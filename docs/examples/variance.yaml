# The factors change the scatter of a normal response as well as its mean.
# The design does not depend on the parameters of the mean, which come first.
factors:
  speed: {range: [100, 300]}
  feed: {range: [0.1, 0.5]}
model:
  type: variance
  coding: centered
  formula: roughness ~ speed*feed
  log-variance: ~ speed + feed
  parameters: [0, 0, 0, 0, 0, -0.7, 1.2]
runs: 20
