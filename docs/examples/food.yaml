# Sixteen runs for a food technology experiment with a yes-or-no response and ten uncertain parameters.
# From Woods, Lewis, Eccleston and Russell (2006), as given by Atkinson and Woods. Compare it with the central
# composite design that the experimenters had used: kiefer assess food.yaml SHEET.csv --against ccd:1.2782
constants: {axial: 1.2782}
factors:
  x1: {range: [-axial, axial]}
  x2: {range: [-axial, axial]}
  x3: {range: [-axial, axial]}
model:
  family: binomial
  formula: ~ quad(x1, x2, x3)
  parameters:
    (Intercept): &small {uniform: [-2, 2]}
    x1: &large {uniform: [2, 6]}
    x2: *large
    x3: *small
    I(x1^2): *small
    I(x2^2): *small
    I(x3^2): *small
    "x1:x2": *small
    "x1:x3": *small
    "x2:x3": *small
runs: 16
# integration: latin-hypercube    # the paper's 20 draws: quicker, but the design fits them and not the prior
