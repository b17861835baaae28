# A follow-up to the beetle assay of Bliss (1935), Annals of Applied Biology 22, 134-167.
# The dose is log10 mg/l of carbon disulphide, and the parameters are the logit fit to his data.
factors:
  dose:
    range: [1.6, 1.95]
model:
  family: binomial
  link: logit
  formula: killed/exposed ~ dose
  parameters:
    (Intercept): -60.717
    dose: 34.270
