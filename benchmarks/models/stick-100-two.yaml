# 100 storeys and two free outriggers: 4,950 placements.
name: 100-storey stick
units: kN-m
storeys: {count: 100, height: 4 m}
core: {EI: {linear: {base: 3.0e11, roof: 1.0e11}}}
columns: {EA: 2.5e8, distance: 50 m}
mass: 600 t/m
outriggers:
  - {at: free, arm: {EI: 2.0e10}}
  - {at: free, arm: {EI: 2.0e10}}
loads:
  wind: {uniform: 120 kN/m}
