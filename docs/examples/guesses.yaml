# A design from guessed responses, which is how Atkinson and Woods suggest that parameters be found.
# Three guesses settle three parameters; a range makes a prior.
factors:
  minutes: {range: [10, 60], step: 5}
  celsius: {range: [55, 75], step: 1}
model:
  family: binomial
  formula: spoiled ~ minutes + celsius
  guesses:
    - {at: {minutes: 10, celsius: 55}, mean: [0.85, 0.97]}
    - {at: {minutes: 60, celsius: 55}, mean: [0.3, 0.6]}
    - {at: {minutes: 10, celsius: 75}, mean: 0.1}
runs: 24
