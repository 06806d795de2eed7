# The 40-storey concrete tube of Mohammadnejad and Haji Kazemi, section 6.1.
# Our copy lacks the figures, so the load's direction and size and the trusses' layout are ASSUMED.
format: 1
name: Mohammadnejad's 40-storey tube
units: kN-m

storeys: {count: 40, height: 3 m}

tube:
  plan: {depth: 30 m, width: 35 m}
  spacing: 2.5 m
  material: {E: 2e9 kgf/m^2, G: 8e8 kgf/m^2, density: 2400 kg/m^3}
  columns: {width: 0.8 m, depth: 0.8 m}
  beams: {width: 0.8 m, depth: 0.8 m}
  slab: 0.3 m
  core: {depth: 5 m, width: 5 m, thickness: 0.25 m}

outriggers:                    # 6 m deep, of members 0.8 m square
  - {at: free, truss: {storeys: 2, arm: 0.64 m^2, belt: 0.64 m^2}}
  - {at: roof, truss: {storeys: 2, arm: 0.64 m^2, belt: 0.64 m^2}}

loads:
  wind: {uniform: 42 kN/m}     # 1.2 kPa on the wider face
