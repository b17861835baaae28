# Counts that depend on five factors, whose effects are known in sign but not in size (Atkinson and Woods, Theorem 4).
# Widen the prior with --set alpha=20. With --algorithm auto the design may have more than six points.
constants: {alpha: 5}
factors:
  x1: {range: [-1, 1]}
  x2: {range: [-1, 1]}
  x3: {range: [-1, 1]}
  x4: {range: [-1, 1]}
  x5: {range: [-1, 1]}
model:
  family: poisson
  formula: ~ x1 + x2 + x3 + x4 + x5
  parameters:
    (Intercept): 0
    x1: {uniform: [1, 1 + alpha]}
    x2: {uniform: [-1 - alpha, -1]}
    x3: {uniform: [1, 1 + alpha]}
    x4: {uniform: [-1 - alpha, -1]}
    x5: {uniform: [1, 1 + alpha]}
algorithm: theorem
