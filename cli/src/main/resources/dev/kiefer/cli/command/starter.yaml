# A Kiefer problem. Change it to fit your experiment, then run
#
#     kiefer design problem.yaml --runs 24 --out runs.csv

# What you can set, in your own units.
factors:
  dose: {range: [0, 10]}
  # heat: {range: [150, 200], step: 5}
  # passes: {levels: [1, 2, 5]}
  # strain: {categories: [wild, A, B]}

# Settings that are not allowed, if there are any.
# constraints:
#   - heat + 10*dose <= 260

model:
  # What you measure: binomial for successes out of a total, poisson for counts, gamma for
  # positive amounts, normal for others. 'kiefer plugins' lists them all.
  family: binomial
  # That is one subject in each run. If every run tests a group of 10, write
  # family: {type: binomial, trials: 10}
  # The response, then the terms as in R: a + b, a*b with their interaction, quad(a, b) for a curved surface.
  formula: responded/tested ~ dose
  # The best design depends on the answer, so say what you expect: one guess for each parameter.
  # A range, such as mean: [0.05, 0.2], gives a design that allows for your doubt.
  guesses:
    - {at: {dose: 2}, mean: 0.1}
    - {at: {dose: 8}, mean: 0.9}
  # Or, in place of guesses, give the estimates from an earlier experiment:
  # parameters: {(Intercept): -3.66, dose: 0.73}

# D estimates all the parameters well. To find the dose at which 90% respond, write
# criterion: {type: ED, factor: dose, mean: 0.9}
criterion: D

# The size of the experiment. Without it, or --runs, you get the share of the runs for each setting.
# runs: 24
