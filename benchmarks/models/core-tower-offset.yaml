# A tower like models/core-tower.yaml with two free outriggers, whose core stands 3 m off the centre, so that it twists.
name: core-tower-offset
units: kN-m
storeys: {count: 60, height: 4 m}
tower:
  materials:
    concrete: {E: 36 GPa, poisson: 0.2, density: 2500 kg/m^3}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors: {depth: 44 m, width: 44 m, mass: 900 kg/m^2}
  mirror: [x]
  members:
    - {wall: [[0, 12], [9, 12], [9, -6], [0, -6]], thickness: 0.6 m, material: concrete, stiffness: 0.8}
    - {column: [[22, 12], [22, -6], [9, 22], [9, -22]], section: {width: 2.1 m, depth: 2.1 m}, material: concrete}
outriggers:
  - &trusses
    at: free
    storeys: 2
    members:
      - {brace: [[22, 12], [9, 12], [9, 22]], area: 1000 cm^2, material: steel}
      - {brace: [[22, -6], [9, -6], [9, -22]], area: 1000 cm^2, material: steel}
  - *trusses
loads:
  wind: {uniform: 120 kN/m}
