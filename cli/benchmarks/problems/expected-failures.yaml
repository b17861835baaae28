# A limit on the expected failures among 100 patients. The setting is that of an example of OptimalDesign.
factors:
  dose: {range: [1, 150], step: 1}
model:
  family: binomial
  formula: ~ dose
  parameters: [-10, 0.2]
runs: 100
rules:
  - mean(plogis(0.2*dose - 10) * plogis(20 - 0.2*dose)) >= 0.9
