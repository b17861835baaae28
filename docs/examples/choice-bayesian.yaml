# A Bayesian choice design: twelve sets of three phone contracts,
# with five attributes of three levels. Each part-worth is measured from the attribute's first level.
factors:
  data: {categories: [small, medium, large]}
  price: {categories: [low, middle, high]}
  term: {categories: [month, year, twoyears]}
  roaming: {categories: [none, europe, world]}
  support: {categories: [web, phone, shop]}
model:
  type: choice
  alternatives: 3
  formula: chosen ~ data + price + term + roaming + support
  parameters:
    datamedium: {normal: [0.5, 0.5]}
    datalarge: {normal: [1, 0.5]}
    pricemiddle: {normal: [-0.5, 0.5]}
    pricehigh: {normal: [-1, 0.5]}
    termyear: {normal: [-0.25, 0.5]}
    termtwoyears: {normal: [-0.5, 0.5]}
    roamingeurope: {normal: [0.25, 0.5]}
    roamingworld: {normal: [0.5, 0.5]}
    supportphone: {normal: [0, 0.5]}
    supportshop: {normal: [0, 0.5]}
runs: 12
