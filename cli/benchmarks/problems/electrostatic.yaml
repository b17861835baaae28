# Electrostatic discharge, from Lukemire, Mandal and Wong (2019).
factors:
  lotA: {levels: [-1, 1]}
  lotB: {levels: [-1, 1]}
  esd: {levels: [-1, 1]}
  pulse: {levels: [-1, 1]}
  voltage: {range: [25, 45]}
model:
  family: binomial
  formula: ~ lotA + lotB + esd*pulse + voltage
  parameters: [-7.5, 1.5, -0.2, -0.15, 0.25, 0.35, 0.4]
