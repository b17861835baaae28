title: Resistance of field mosquitoes
factors:
  conc: {range: [0.5, 32], step: 2, spacing: log, also: [0], units: mg/L}
  strain: {categories: [lab, field]}
model:
  type: nonlinear
  family: {type: binomial, trials: 20}
  link: identity
  response: dead
  predictor: c + (1 - c)*plogis(b*log(conc/ifelse(strain == "lab", lab, field)))
  parameters: {c: 0.06, b: 2, lab: 2.5, field: 6}
targets:
  lab LC50: {type: c, function: lab, units: mg/L}
  field LC50: {type: c, function: field, units: mg/L}
  resistance: {type: c, function: field/lab, against: 1.5, alternative: greater}
include: [{at: {conc: 0, strain: lab}, runs: 1}, {at: {conc: 0, strain: field}, runs: 1}]
