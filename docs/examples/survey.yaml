# What do commuters want of a bus service? Each sees eight pairs of services, and may choose neither.
factors:
  fare: {levels: [2, 3, 4]}
  wait: {levels: [5, 10, 20]}
  seat: {categories: [standing, likely, reserved]}
  vehicle: {categories: [diesel, electric]}
model:
  type: choice
  alternatives: 2
  opt-out: true
  better: {fare: lower, wait: lower, seat: higher, vehicle: higher}
  formula: chosen ~ fare + wait + seat + vehicle
  parameters: {fare: -0.5, wait: -0.06, seatlikely: 0.4, seatreserved: 0.6, vehicleelectric: 0.2, (opt-out): -2}
runs: 24
versions: 3
balance: [fare, wait, seat, vehicle]
