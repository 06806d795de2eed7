# The tower of the ready studies on real floors: a box core, four columns and a cracked slab. All its sizes are assumed.
format: 1
name: Forty storeys on slabs
units: kN-m
storeys: {count: 40, height: 3.5 m}
tower:
  materials:
    concrete: {E: 36 GPa, poisson: 0.2, density: 2500 kg/m^3}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors:
    depth: 36 m
    width: 24 m
    mass: 850 kg/m^2
    slab: {thickness: 200 mm, material: concrete, stiffness: 0.25}
  mirror: [x, y]
  members:
    - {wall: [[0, 6], [6, 6], [6, 0]], thickness: 0.5 m, material: concrete, stiffness: 0.8}
    - {column: [18, 6], section: {width: 1.6 m, depth: 1.6 m}, material: concrete}
outriggers:
  - members: [{wall: [[6, 6], [18, 6]], thickness: 0.5 m, material: concrete, stiffness: 0.5}]
loads:
  wind: {uniform: 70 kN/m}
