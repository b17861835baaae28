# A made-up stability study: samples are stored hot, to predict the loss at room temperature.
factors:
  heat: {range: [40, 70], step: 5}
  months: {range: [1, 6], step: 1}
  form: {categories: [tablet, capsule]}
model:
  formula: loss ~ heat*months + form
criterion:
  type: I
  over: {heat: {range: [20, 25]}}
runs: 20
