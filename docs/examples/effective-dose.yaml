# Estimate the dose that kills 90% of female moths, and keep enough weight on D to fit the whole model.
# The guesses are near those for the tobacco budworm in Collett, "Modelling Binary Data".
factors:
  dose: {range: [1, 64]}
  sex: {categories: [female, male]}
model:
  family: binomial
  formula: dead/total ~ sex + log(dose)
  parameters: [-3.5, 1.1, 1.5]
criterion:
  type: compound
  of:
    - {criterion: {type: ED, factor: dose, mean: 0.9, at: {sex: female}}, weight: 0.7}
    - {criterion: D, weight: 0.3}
