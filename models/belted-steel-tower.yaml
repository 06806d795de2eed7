# A 45-storey steel tower in US units. A hat truss is fixed at the roof; where should the second outrigger go?
# The arms reach the two middle columns of each side, and a flexible belt brings in the other four.
format: 1
name: 45-storey steel tower, belts and a hat truss
units: kip-ft

storeys: {count: 45, height: 13 ft}

core:                          # braced bays: the chords give I, the diagonals GA
  E: 29000 ksi
  I: {steps: [{to: storey 15, value: 14000 ft^4}, {to: storey 30, value: 10000 ft^4}, {to: roof, value: 6000 ft^4}]}
  GA: 3.5e6 kip

columns:
  E: 29000 ksi
  A: {steps: [{to: storey 15, value: 1200 in^2}, {to: storey 30, value: 850 in^2}, {to: roof, value: 480 in^2}]}
  distance: 120 ft
  count: 6
  spacing: 25 ft

mass: 130000 lbm/ft

outriggers:
  - {at: free, arm: {EI: 1.2e9 kip*ft^2, GA: 1.5e6 kip, length: 40 ft}, belt: {EI: 3e8 kip*ft^2}}
  - {at: roof, arm: {EI: 6.0e8 kip*ft^2, GA: 8.0e5 kip, length: 40 ft}, belt: {EI: 3e8 kip*ft^2}}

loads:
  wind: {power: {roof: 3.6 kip/ft, exponent: 0.29}}
