# The doses that do best in the worst case, when the median lethal log dose and the slope are known only as ranges.
# The criterion is that of Atkinson and Woods; the ranges surround the fit to Bliss's (1935) beetles.
factors:
  logdose: {range: [1.6, 2]}
model:
  type: nonlinear
  family: binomial
  link: logit
  predictor: slope*(logdose - median)
  parameters:
    median: {uniform: [1.72, 1.82]}
    slope: {uniform: [25, 45]}
uncertainty: maximin
