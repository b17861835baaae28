# Fifty choice sets of four, from 2,000 profiles that were drawn at random.
factors:
  a1: {categories: [x, y, z]}
  a2: {categories: [x, y, z]}
  a3: {categories: [x, y, z]}
  a4: {categories: [x, y, z]}
  a5: {categories: [x, y, z]}
  a6: {categories: [x, y, z]}
  a7: {categories: [x, y, z]}
  a8: {categories: [x, y, z]}
  a9: {categories: [x, y, z]}
  a10: {categories: [x, y, z]}
  a11: {categories: [x, y, z]}
  a12: {categories: [x, y, z]}
candidates: profiles.csv
model:
  type: choice
  alternatives: 4
  formula: ~ .
  parameters: [-0.37, 0.05, 0.62, 0.4, -0.19, -0.31, -0.16, 0.43, -0.11, 0.49, -0.17, 0.31, -0.4, 0.55, -0.49, -0.07, 0.2, 0.31, -0.19, 0.49, 0.1, 0.32, -0.08, 0.92]
runs: 50
