# A survey of clinics. Each kind has its own price for a visit, and only so many clinics to visit.
factors:
  area: {categories: [city, town, remote]}
  size: {categories: [small, large]}
candidates: strata.csv
max-replicates: clinics
model:
  family: binomial
  formula: stocked ~ area + size
  parameters: [1, -0.5, -1.5, 0.7]
runs: free
rules:
  - sum(price) <= 9000
