# Frozen: see stick.yaml.
format: 1
name: Tube
units: kgf-m
storeys: {count: 12, height: 3}
tube:
  plan: {depth: 15, width: 20}
  spacing: 2.5
  material: {E: 2e9, G: 8e8, density: 2400 kg/m^3}
  columns:
    width:
      steps: [{to: 0.5 H, value: 0.8}, {to: roof, value: 0.6}]
    depth: 0.7
  beams: {width: 0.4, depth: 0.9}
  slab: 0.3
  core:
    depth: 5
    width: 6
    thickness:
      linear: {base: 0.4, roof: 0.2}
  rigid-joints: 0.5
outriggers:
  - {at: free, truss: {storeys: 2, arm: 0.5, belt: 0.25}}
  - {at: roof, truss: {storeys: 1, arm: 0, belt: 0.25}}
loads:
  wind: {uniform: 4000}
