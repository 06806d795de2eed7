# One truss added across three bays of a real 30-storey ETABS model. That file is third-party data, and is not in the
# repository: the benchmark sets tower.import to its path.
name: concrete-30
units: kN-m
tower:
  import: concrete-30.e2k
  materials:
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
outriggers:
  - at: free
    storeys: 2
    members:
      - {brace: [[14.65, 8.06], [22.6, 8.06], [29.945, 8.06], [37.385, 8.06]], area: 0.03 m^2, material: steel}
loads:
  wind: {uniform: 30 kN/m}
