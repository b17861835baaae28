# First-order gamma model with the power link (Atkinson and Woods). The corner (1, 1) loses weight
# as chi grows, and from chi = 1 on the design changes one factor at a time.
constants: {chi: 0.5}
factors:
  x1: {range: [0, 1]}
  x2: {range: [0, 1]}
model:
  family: gamma
  link: {type: power, kappa: 1}
  formula: y ~ x1 + x2
  parameters: {(Intercept): 1, x1: chi, x2: chi}
