# A process study over four days, with five runs on each and two centre points in all.
# The day is a fixed block: the model has a term for it, and the sheet is grouped by it.
factors:
  day: {categories: [Mon, Tue, Wed, Thu]}
  heat: {range: [150, 200], step: 12.5}
  time: {range: [20, 40], step: 5}
model:
  family: poisson
  formula: defects ~ day + quad(heat, time)
  coding: centered
  parameters: [2, 0, 0, 0, -0.4, 0.2, 0.3, 0.1, 0.2]
runs: 20
rules:
  - {each: [day], rule: count() == 5}
include:
  - {at: {heat: 175, time: 30}, runs: 2}
run-order: [day]
