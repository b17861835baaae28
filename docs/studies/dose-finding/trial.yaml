title: Dose finding for a pain reliever
factors:
  dose: {levels: [0, 10, 25, 50, 100, 150], units: mg}
models:
  - name: Emax
    type: nonlinear
    family: {type: normal, dispersion: 1.5^2}
    response: relief
    predictor: placebo + emax*dose/(ed50 + dose)
    parameters: {placebo: 1, emax: 2.4, ed50: 30}
  - name: straight line
    family: {type: normal, dispersion: 1.5^2}
    formula: relief ~ dose
    parameters: [1, 2/150]
targets:
  MED: {type: ED, factor: dose, effect: 1}
  top-dose gain: {type: mean, at: {dose: 150}, minus: {dose: 0}, against: 1, alternative: greater, units: points}
rules:
  - {each: [dose], rule: share() >= 0.1}
