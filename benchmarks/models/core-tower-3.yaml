# The tower of models/core-tower.yaml, with three free outriggers.
format: 1
name: core-tower-3
units: kN-m

storeys: {count: 60, height: 4 m}

tower:
  materials:
    concrete: {E: 36 GPa, poisson: 0.2, density: 2500 kg/m^3}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors: {depth: 44 m, width: 44 m, mass: 900 kg/m^2}
  mirror: [x, y]
  members:
    - wall: [[0, 9], [9, 9], [9, 0]]
      thickness: {steps: [{to: storey 20, value: 0.8 m}, {to: storey 40, value: 0.6 m}, {to: roof, value: 0.4 m}]}
      material: concrete
      stiffness: 0.8
    - column: [[22, 9], [9, 22]]
      section:
        width: {steps: [{to: storey 20, value: 2.5 m}, {to: storey 40, value: 2.1 m}, {to: roof, value: 1.7 m}]}
        depth: {steps: [{to: storey 20, value: 2.5 m}, {to: storey 40, value: 2.1 m}, {to: roof, value: 1.7 m}]}
      material: concrete

outriggers:
  - &trusses
    at: free
    storeys: 2
    members:
      - {brace: [[9, 9], [22, 9]], area: 1000 cm^2, material: steel}
      - {brace: [[9, 9], [9, 22]], area: 800 cm^2, material: steel}
  - *trusses
  - *trusses

loads:
  wind: {uniform: 120 kN/m}
