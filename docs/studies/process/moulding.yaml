title: Warp of a moulded cover
factors:
  Melt temperature: {range: [220, 260], step: 5, units: °C}
  Injection speed: {range: [40, 120], step: 10, units: mm/s}
  resin: {categories: [standard, recycled, filled]}
constraints:
  - not (`Melt temperature` < 230 and `Injection speed` > 100)
model:
  family: {type: gamma, dispersion: 0.12^2}
  link: log
  coding: centered
  formula: warp ~ resin + quad(`Melt temperature`, `Injection speed`)
  parameters: [0, 0.1, -0.15, 0.1, 0.1, 0.2, 0.2, 0.1]
