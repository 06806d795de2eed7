# An 80-storey tower with two steel outriggers, which may only go in the plant rooms.
format: 1
name: 80-storey tower, two outriggers on plant floors
units: kN-m

storeys: {count: 80, height: 4.1 m}

core:                          # a 24 m box whose walls thin steadily from 1.0 m to 0.4 m
  E: 38 GPa
  I: {linear: {base: 8100 m^4, roof: 3500 m^4}}
  GA: {linear: {base: 7.6e8 kN, roof: 3.0e8 kN}}

frame: {GA: 3.0e6 kN}          # the perimeter's moment frames

columns:                       # four megacolumns on each side
  E: 42 GPa
  A: {linear: {base: 20 m^2, roof: 7 m^2}}
  distance: 54 m

mass: {linear: {base: 850 t/m, roof: 650 t/m}}

foundation: {rotation: 6e10 kN*m/rad, columns: 3e7 kN/m}   # a piled raft

outriggers:                    # two-storey trusses from the core's face to the columns
  - {at: free, floors: [16, 24, 32, 40], arm: {EI: 4e9 kN*m^2, GA: 4e7 kN, length: 15 m}}
  - {at: free, floors: [48, 56, 64, 72, 80], arm: {EI: 4e9 kN*m^2, GA: 4e7 kN, length: 15 m}}

loads:
  wind: {power: {roof: 190 kN/m, exponent: 0.3}}
