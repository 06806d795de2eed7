format: 1
name: Setback, slabs and doors
units: kN-m
storeys: {count: 8, height: 4 m}
tower:
  materials:
    C60: {E: 39 GPa, poisson: 0.2, density: 2500 kg/m^3}
    C40: {E: 35 GPa, poisson: 0.2, density: 2500 kg/m^3}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors:
    outline:
      steps:
        - {to: storey 5, value: [[-12, -6], [12, -6], [12, 6], [-12, 6]]}
        - {to: roof, value: [[-6, 6], [12, 6], [12, -6], [-6, -6]]}
    mass: 850 kg/m^2
    slab: {thickness: 200 mm, material: C40, stiffness: 0.25}
  mesh: 3 m
  mirror: y
  members:
    - wall: [[-3, 0], [-3, 3], [3, 3], [3, 0]]
      thickness: 0.4 m
      material: {steps: [{to: storey 4, value: C60}, {to: roof, value: C40}]}
      openings: [{from: 5 m, to: 7 m, height: 2.4 m}]
    - {column: [12, 3], section: {width: 0.8 m, depth: 0.8 m}, material: C60}
    - {column: [-12, 3], section: {width: 0.8 m, depth: 0.8 m}, material: C60, between: [0, storey 5]}
outriggers:
  - members:
      - {brace: [[3, 3], [12, 3]], pattern: down, area: 300 cm^2, material: steel}
      - {brace: [[-3, 3], [-12, 3]], pattern: down, area: 300 cm^2, material: steel}
      - {beam: [[3, 3], [12, 3]], ends: pinned, section: {width: 0.2 m, depth: 0.2 m}, material: steel}
loads:
  wind: {uniform: 60 kN/m}
