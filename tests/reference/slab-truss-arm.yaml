name: slab-truss-arm
units: N-m
storeys: {count: 40, height: 3.5}
tower:
  materials:
    concrete: {E: 36000000000.0, poisson: 0.2, density: 2500.0}
    steel: {E: 200000000000.0, poisson: 0.3, density: 7850.0}
  floors:
    depth: 36.0
    width: 24.0
    mass: 850.0
    slab: {thickness: 0.2, material: concrete, stiffness: 0.25}
  mirror: [x, y]
  members:
  - wall:
    - [0.0, 6.0]
    - [6.0, 6.0]
    - [6.0, 0.0]
    thickness: 0.5
    material: concrete
    stiffness: 0.8
  - column:
    - [18.0, 6.0]
    section: {width: 1.6, depth: 1.6}
    material: concrete
outriggers:
- at: free
  storeys: 1
  members:
  - brace:
    - [6.0, 6.0]
    - [18.0, 6.0]
    pattern: down
    area: 0.12
    material: steel
  - beam:
    - [6.0, 6.0]
    - [18.0, 6.0]
    ends: pinned
    section: {width: 0.3, depth: 0.3}
    material: steel
loads:
  wind: {uniform: 70000.0}
