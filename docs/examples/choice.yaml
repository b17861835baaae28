# Which pairs of offers should respondents choose between? The model is McFadden's (1974) multinomial logit.
factors:
  carrier: {categories: [rail, coach, air]}
  fare: {range: [20, 120], step: 10}
model:
  type: choice
  alternatives: 2
  formula: chosen ~ carrier + fare
  parameters: {carriercoach: -0.8, carrierair: 0.4, fare: -0.04}
runs: 8
