# Frozen: with its neighbours it uses every key of format 1, and every later version must read it the same.
$schema: ../../../schema/model.schema.json
format: 1
name: Stick
units: kN-m
storeys: {heights: [6, 4, 4, 4000 mm, 4, 4]}
core:
  E: 30 GPa
  I:
    steps:
      - {to: storey 2, value: 20}
      - {to: 18 m, value: 15}
      - {to: roof, value: 10}
  GA:
    linear: {base: 8e7, roof: 4e7}
frame:
  GA:
    power: {base: 2e5, taper: -0.5, exponent: 2}
columns:
  E: 200 GPa
  A:
    zones: [0.4, 0.3, 0.2, 0.1]
  distance: 20
  count: 4
  spacing: 5
mass:
  table: {file: storeys.csv, column: mass}
foundation: {rotation: 4e9, columns: 5e6}
outriggers:
  - at: free
    between: [0.2 H, storey 4]
    floors: [2, storey 3]
    arm: {EI: 2e8, GA: 6e6, length: 7}
    belt: {EI: 3e7}
  - {at: storey 5, arm: rigid, belt: rigid}
  - {at: roof, spring: 2e7}
loads:
  shapes:
    uniform: 10
    triangular: 20
    inverted-triangular: 30
    parabolic: 40
    power: {roof: 50, exponent: 0.25}
    point: 60
  listed: {floors: [100, 200, 300, 400, 500, 600]}
  tabled:
    floors:
      table: {file: storeys.csv, column: wind, unit: kN}
