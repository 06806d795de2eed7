# A framed tube round a box core, with one outrigger. Put in your own numbers, then run
#   outriggerfe compare THIS-FILE
format: 1
name: My framed tube
units: kN-m                    # for bare numbers and tables: N-m, kN-m, N-mm, kgf-m, kip-ft or kip-in

storeys: {count: 45, height: 3.6 m}

tube:
  plan: {depth: 30 m, width: 36 m}         # the depth lies along the load
  spacing: 3 m                 # of the columns; it must divide both
  material: {E: 33 GPa, G: 13.75 GPa, density: 2500 kg/m^3}
  columns:                     # their depth lies along the facade
    width: {steps: [{to: storey 20, value: 0.8 m}, {to: roof, value: 0.6 m}]}
    depth: 0.9 m
  beams: {width: 0.5 m, depth: 0.8 m}      # the spandrels
  slab: 0.3 m                  # mass only: thicken it to allow for finishes and partitions
  core: {depth: 10 m, width: 12 m, thickness: 0.45 m}   # outer size of a closed box
  # rigid-joints: 0.5          # the share of each joint that is rigid

outriggers:                    # a height is that of the truss's top floor
  - at: free
    truss: {storeys: 2, arm: 0.5 m^2, belt: 0.3 m^2}    # the diagonals' areas; 0 leaves them out

loads:
  wind: {power: {roof: 70 kN/m, exponent: 0.3}}
  # code: {spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8 s}}}    # a response spectrum

# p-delta: true                # the building's weight leans on it
# limits:                      # every report then opens with pass or fail
#   - {drift: H/500, load: wind}
#   - {storey-drift: 1/400, load: wind}
