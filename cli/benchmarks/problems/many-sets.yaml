# A survey of 288 different choice sets, in 24 versions.
factors:
  brand: {categories: [A, B, C]}
  size: {categories: [small, medium, large]}
  colour: {categories: [red, green, blue]}
  pack: {categories: [box, bag, tin]}
model:
  type: choice
  alternatives: 3
  formula: ~ brand + size + colour + pack - 1
  parameters: [0, 0, 0, 0, 0, 0, 0, 0]
runs: 288
max-replicates: 1
versions: 24
