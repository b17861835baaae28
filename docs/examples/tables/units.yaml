# Twelve animals, whose weight and age are known, each get one of two diets.
factors:
  animal: {range: [1, 12], step: 1}
  mass: {range: [10, 40]}
  age: {range: [1, 30]}
  diet: {categories: [usual, new]}
candidates: units.csv
cross: [diet]
model: {formula: gain ~ diet + mass + age}
runs: 12
rules:
  - {each: [animal], rule: count() == 1}
run-order: [animal]
