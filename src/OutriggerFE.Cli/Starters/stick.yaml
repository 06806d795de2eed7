# A core, two lines of columns and one outrigger. Put in your own numbers, then run
#   outriggerfe compare THIS-FILE
format: 1
name: My tower
units: kN-m                    # for bare numbers and tables: N-m, kN-m, N-mm, kgf-m, kip-ft or kip-in

storeys: {count: 50, height: 4 m}          # or {heights: [6, 4.5, 4, ...]}

core:
  E: 36 GPa                    # or give EI in place of E and I
  I: 1100 m^4
  # Any stiffness or mass may vary with height:
  # I: {steps: [{to: storey 25, value: 1100 m^4}, {to: roof, value: 700 m^4}]}
  # I: {linear: {base: 1100 m^4, roof: 500 m^4}}
  # GA: 2.0e8 kN               # the core's own shear deformation

columns:                       # all those on ONE side that the outriggers engage
  E: 40 GPa
  A: 3.0 m^2
  distance: 40 m               # between the two sides

mass: 380 t/m                  # per metre of height; for frequencies, P-delta and earthquakes

# frame: {GA: 1.5e6 kN}        # a racking frame beside the core
# foundation: {rotation: 8e9 kN*m/rad, columns: 8e6 kN/m}

outriggers:                    # up to eight, from the base up
  - at: free                   # or a height: storey 25, 0.5 H, 100 m, roof
    arm: {EI: 3.0e9 kN*m^2, length: 13 m}  # one side's arms together; or rigid
    # floors: [16, 17, 33, 34] # only on the plant floors

loads:                         # each is a case of its own, and its parts add up
  wind: {power: {roof: 110 kN/m, exponent: 0.3}}
  # quake: {triangular: 180 kN/m, point: 1500 kN}
  # code: {spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8 s}}}    # a response spectrum

# p-delta: true                # the building's weight leans on it
# limits:                      # every report then opens with pass or fail
#   - {drift: H/500, load: wind}
#   - {storey-drift: 1/400, load: wind}
