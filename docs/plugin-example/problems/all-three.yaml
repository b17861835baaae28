# The link, the criterion and the algorithm of this plugin together.
factors:
  dose: {range: [0, 10], step: 0.5}
model:
  family: binomial
  link: {type: aranda-ordaz, alpha: 0.5}
  formula: ~ dose
  parameters: [-4, 1]
criterion: {type: phi-p, p: 2}
algorithm: reweighting
