# Irradiated pupae of house flies stay unopened, die while emerging, or emerge (Zocchi and Atkinson, 1999).
factors:
  gray: {range: [80, 200]}
model:
  type: multinomial
  link: continuation
  formulas:
    - ~ gray + I(gray^2)
    - ~ gray
  response: [unopened, died, emerged]
  parameters: [-1.935, -0.02642, 0.0003174, -9.159, 0.06386]
