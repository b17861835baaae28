# A budget decides the number of runs of a response surface on an irregular grid. The setting is that of an example of pyoptex.
factors:
  a: {levels: [-1, 0, 1]}
  b: {range: [-1, 1], step: 0.2}
  c: {range: [-1, 1], step: 0.25}
constraints:
  - 15*b - 12*c <= 3.001
model:
  formula: ~ quad(a, b, c)
runs: free
rules:
  - sum(8 + 6*a) <= 150
