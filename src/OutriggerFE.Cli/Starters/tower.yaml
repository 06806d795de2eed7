# A tower by its members: a wall core, eight columns and one outrigger. Put in your own numbers, then run
#   outriggerfe analyze THIS-FILE --at "storey 30" --out check     to see the plan and the elevations
#   outriggerfe compare THIS-FILE
format: 1
name: My tower
units: kN-m                    # for bare numbers and tables: N-m, kN-m, N-mm, kgf-m, kip-ft or kip-in

storeys: {count: 50, height: 4 m}

tower:
  materials:
    concrete: {E: 36 GPa, poisson: 0.2, density: 2500 kg/m^3}
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
  floors:
    depth: 40 m                # about the origin; or give an outline, which may have steps for setbacks
    width: 40 m
    mass: 850 kg/m^2           # the members' own mass is added
    slab: {thickness: 200 mm, material: concrete, stiffness: 0.25}   # cracked; without it, floors are rigid
  mirror: [x, y]               # each member has its images, so a quarter of the plan is enough
  direction: x                 # of the loads
  # foundation: {columns: 8e6 kN/m, walls: 2e6 kN/m^2}  # vertical springs: under a column, and a metre of wall
  members:                     # each is a list of plan points [x, y]; members meet where they share one
    - wall: [[0, 8], [8, 8], [8, 0]]
      thickness: {steps: [{to: storey 25, value: 0.7 m}, {to: roof, value: 0.45 m}]}
      material: concrete
      stiffness: 0.8           # multiplies E and G, for cracking
      # openings: [{from: 2 m, to: 4 m, height: 2.4 m}]  # doors, measured along the line
    - column: [[20, 8], [8, 20]]
      section: {width: 2 m, depth: 2 m}    # or {diameter}; a thickness hollows either; flange and web make an I
      material: concrete
      # between: [0, storey 40]            # for a member that stops
    # - {beam: [[20, 0], [20, 8], [8, 20], [0, 20]], section: {width: 0.6 m, depth: 1 m}, material: concrete}

outriggers:                    # more members of the same kinds, which move together
  - at: free                   # its top floor
    storeys: 2
    members:
      - {brace: [[8, 8], [20, 8]], pattern: x, area: 0.08 m^2, material: steel}    # the arms along x
      - {brace: [[8, 8], [8, 20]], pattern: x, area: 0.08 m^2, material: steel}    # and along y
      - beam: [[20, 8], [8, 8], [8, 20]]   # their top and bottom chords
        section: {width: 0.5 m, depth: 0.6 m, flange: 60 mm, web: 40 mm}
        ends: pinned
        material: steel

loads:
  wind: {power: {roof: 120 kN/m, exponent: 0.3}}
  # code: {spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8 s}}}    # a response spectrum

# p-delta: true                # the building's weight leans on it
# limits:                      # every report then opens with pass or fail
#   - {drift: H/500, load: wind}
#   - {storey-drift: 1/400, load: wind}
