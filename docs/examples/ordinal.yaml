# A rating from 1 to 4 under proportional odds (McCullagh, 1980): three thresholds, and slopes that they share.
factors:
  sugar: {range: [4, 12]}
  roast: {categories: [light, dark]}
model:
  type: multinomial
  link: cumulative
  formulas: [~ 1, ~ 1, ~ 1]
  common: ~ sugar + roast
  response: rating
  parameters: {(Intercept):1: 1.5, (Intercept):2: 3, (Intercept):3: 4.5, sugar: -0.45, roastdark: 0.8}
runs: 40
