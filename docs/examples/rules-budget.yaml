# A life test with a budget. A cooler oven needs longer, so a run there costs more, and the budget decides how many there are.
constants: {budget: 400}
factors:
  heat: {range: [100, 200], step: 10}
  load: {levels: [1, 2, 3]}
model:
  family: gamma
  link: log
  formula: hours ~ heat + load
  parameters: [9, -0.02, -0.4]
runs: free
rules:
  - sum(5 + 0.25*(200 - heat)) <= budget
