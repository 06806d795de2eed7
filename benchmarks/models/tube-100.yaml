# 100 storeys by 100 columns: about 31,000 unknowns.
name: 100-storey tube
units: kN-m
storeys: {count: 100, height: 3.6 m}
tube:
  plan: {depth: 60 m, width: 65 m}
  spacing: 2.5 m
  material: {E: 35 GPa, G: 14.6 GPa, density: 2500 kg/m^3}
  columns: {width: 1.0 m, depth: 1.0 m}
  beams: {width: 0.6 m, depth: 0.9 m}
  slab: 0.25 m
  core: {depth: 20 m, width: 20 m, thickness: 0.7 m}
outriggers:
  - {at: free, truss: {storeys: 2, arm: 0.8 m^2, belt: 0.4 m^2}}
loads:
  wind: {uniform: 120 kN/m}
