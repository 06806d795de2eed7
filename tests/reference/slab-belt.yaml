name: slab-belt
units: N-m
storeys: {count: 40, height: 3.6}
tower:
  materials:
    concrete: {E: 36000000000.0, poisson: 0.2, density: 2500.0}
    steel: {E: 200000000000.0, poisson: 0.3, density: 7850.0}
  floors:
    depth: 36.0
    width: 36.0
    mass: 800.0
    slab: {thickness: 0.2, material: concrete, stiffness: 0.25}
  mirror: [x, y]
  members:
  - wall:
    - [0.0, 6.0]
    - [6.0, 6.0]
    - [6.0, 0.0]
    thickness:
      steps:
      - {to: storey 13, value: 0.6}
      - {to: storey 26, value: 0.45}
      - {to: storey 40, value: 0.3}
    material: concrete
  - column:
    - [6.0, 18.0]
    - [18.0, 18.0]
    - [18.0, 6.0]
    section:
      width:
        steps:
        - {to: storey 13, value: 1.4}
        - {to: storey 26, value: 1.2}
        - {to: storey 40, value: 0.9}
      depth:
        steps:
        - {to: storey 13, value: 1.4}
        - {to: storey 26, value: 1.2}
        - {to: storey 40, value: 0.9}
    material: concrete
  - beam:
    - [-6.0, 18.0]
    - [6.0, 18.0]
    - [18.0, 18.0]
    - [18.0, 6.0]
    - [18.0, -6.0]
    section: {width: 0.5, depth: 0.9}
    material: concrete
outriggers:
- at: free
  storeys: 2
  members:
  - brace:
    - [-6.0, 18.0]
    - [6.0, 18.0]
    - [18.0, 18.0]
    - [18.0, 6.0]
    - [18.0, -6.0]
    area: 0.08
    material: steel
loads:
  wind: {uniform: 80000.0}
