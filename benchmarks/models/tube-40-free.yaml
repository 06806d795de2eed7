# The tube of tests/reference/tube-40.yaml, with both outriggers free.
name: tube-40-free
units: N-m
storeys: {count: 40, height: 3.0}
tube:
  plan: {depth: 30.0, width: 35.0}
  spacing: 2.5
  material: {E: 19613300000.0, G: 7845320000.0, density: 2400.0}
  columns: {width: 0.8, depth: 0.8}
  beams: {width: 0.8, depth: 0.8}
  slab: 0.3
  core: {depth: 5.0, width: 5.0, thickness: 0.25}
outriggers:
- at: free
  truss: {storeys: 2, arm: 0.64, belt: 0.64}
- at: free
  truss: {storeys: 2, arm: 0.64, belt: 0.64}
loads:
  wind: {uniform: 42000.0}
