name: Square braced tower, whose periods in x and y are equal
units: kN-m
storeys: {count: 6, height: 4 m}
tower:
  materials:
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors: {depth: 30 m, width: 30 m, mass: 800 kg/m^2}
  mirror: [x, y]
  members:
    - {column: [[3, 3], [13, 3], [3, 13]], section: {width: 0.4 m, depth: 0.4 m, thickness: 30 mm}}
    - {brace: [[-3, 3], [3, 3], [3, -3]], area: 100 cm^2}
outriggers:
  - at: free
    members:
      - {brace: [[13, 3], [3, 3], [3, 13]], area: 300 cm^2}
loads:
  q:
    spectrum:
      asce7: {SDS: 1, SD1: 0.6, TL: 8 s}
      scale: 0.2
