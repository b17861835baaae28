# A dose-finding trial. A fifth of the patients get placebo, no arm is tiny, and few get the top dose.
factors:
  dose: {levels: [0, 10, 25, 50, 100]}
model:
  type: nonlinear
  family: binomial
  predictor: e0 + emax*dose/(ed50 + dose)
  parameters: {e0: -1.5, emax: 2.5, ed50: 20}
runs: 120
rules:
  - share(dose == 0) >= 0.2
  - {each: [dose], rule: count() >= 10, cumulative: true}
  - {rule: count(dose == 100) <= 25, cumulative: true}
