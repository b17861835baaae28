# Nine runs on the degradation of insulation, after Nelson (1981), with both factors scaled to [-1, 1].
# As written it is Atkinson and Woods's set G1; --set scale=0.5 gives G2.
constants: {scale: 1}
factors:
  x1: {range: [-1, 1], step: 0.01}
  x2: {range: [-1, 1], step: 0.01}
model:
  family: gamma
  link: {type: power, kappa: 0.5}
  formula: strength ~ quad(x1, x2)
  parameters:
    (Intercept): 3.7
    x1: -0.46*scale
    x2: -0.65*scale
    I(x1^2): -0.19*scale
    I(x2^2): -0.45*scale
    x1:x2: -0.57*scale
runs: 9
