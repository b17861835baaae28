# A made-up growth study: each subject is measured three times, and has a level and a slope of its own.
factors:
  week: {range: [0, 8]}
model:
  type: glmm
  family: {type: gamma, dispersion: 0.05}
  link: log
  formula: size ~ week + I(week^2)
  block-size: 3
  random: ~ 1 + week
  covariance: [[0.1, 0.005], [0.005, 0.002]]
