# A 28-storey block on one shear wall, with a storey-deep concrete arm on each side.
# The wall method meshes the wall and the arms in plane stress; the other methods use the stick that is derived from them.
format: 1
name: 28-storey block, solid wall and arms
units: kN-m

storeys: {count: 28, height: 3.5 m}

core:
  wall: {width: 10 m, thickness: 0.6 m, E: 34 GPa, poisson: 0.2}

columns:                       # one on each side
  E: 34 GPa
  A: 1.2 m^2
  distance: 30 m

mass: 70 t/m                   # the part of the block that this wall braces

outriggers:
  - {at: free, arm: {depth: 3.5 m}}        # as thick as the wall, and centred on its height

loads:
  wind: {power: {roof: 22 kN/m, exponent: 0.3}}
