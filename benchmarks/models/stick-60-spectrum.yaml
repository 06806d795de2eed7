# 60 storeys and two free outriggers: 1,770 placements, each with its own 60 modes.
name: 60-storey stick under a spectrum
units: kN-m
storeys: {count: 60, height: 4 m}
core: {EI: {linear: {base: 4.0e10, roof: 2.0e10}}}
columns: {EA: 8.0e7, distance: 40 m}
mass: 400 t/m
outriggers:
  - {at: free, arm: {EI: 2.0e9}}
  - {at: free, arm: {EI: 2.0e9}}
loads:
  quake: {spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8 s}, scale: 0.2}}
