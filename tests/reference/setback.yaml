name: setback
units: N-m
storeys: {count: 30, height: 3.8}
tower:
  materials:
    concrete: {E: 36 GPa, poisson: 0.2, density: 2500}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850}
  floors:
    outline:
      steps:
        - {to: storey 20, value: [[-20, -11], [20, -11], [20, 8], [17, 11], [-20, 11]]}
        - {to: roof, value: [[-20, -11], [9, -11], [9, 8], [6, 11], [-20, 11]]}
    mass: 650
  mirror: [y]
  members:
    - {column: [[-5, 4], [5, 4]], section: {width: 0.5, depth: 0.5}, material: steel}
    - {brace: [[-5, -4], [-5, 4], [5, 4], [5, -4]], area: 0.025, material: steel}
    - {column: [[-20, 4], [-5, 11], [5, 11]], section: {width: 0.9, depth: 0.9}, material: concrete}
    - {column: [20, 4], section: {width: 0.8, depth: 0.8}, material: concrete, between: [0 m, storey 20]}
outriggers:
  - members:
      - {brace: [[-5, 4], [-20, 4]], area: 0.05, material: steel}
      - {brace: [[-5, 4], [-5, 11]], area: 0.03, material: steel}
      - {brace: [[5, 4], [5, 11]], area: 0.03, material: steel}
loads:
  along-x: {uniform: 30000}
  along-y: {triangular: 60000}
  quake-y: {spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 4.0}, scale: 0.2}}
