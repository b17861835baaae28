# Twenty-one equalities: every time gets as many runs as any other.
factors:
  time: {range: [-1, 1], step: 0.1}
  x: {range: [-1, 1], step: 0.1}
model:
  formula: ~ quad(time, x)
balance: [time]
