# Hill's sigmoid Emax curve, when its midpoint and steepness are known only roughly. Dose zero is allowed.
factors:
  dose: {range: [0, 100]}
model:
  type: nonlinear
  predictor: placebo + emax*dose^hill/(ed50^hill + dose^hill)
  parameters:
    placebo: 5
    emax: 40
    ed50: {uniform: [15, 45]}
    hill: {uniform: [1, 3]}
