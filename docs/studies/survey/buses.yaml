title: What commuters would pay for a better bus
factors:
  fare: {levels: [2, 3, 4], units: €}
  wait: {levels: [5, 10, 20], units: min}
  seat: {categories: [standing, likely, reserved]}
model:
  type: choice
  alternatives: 2
  better: {fare: lower, wait: lower, seat: higher}
  formula: chosen ~ fare + wait + seat
  parameters: {fare: -0.8, wait: -0.08, seatlikely: 0.5, seatreserved: 0.8}
targets:
  reserved seat: {type: c, function: -seatreserved/fare, units: €, against: 0.5, alternative: greater}
  five minutes: {type: c, function: 5*wait/fare, units: €}
runs: 12
versions: 2
