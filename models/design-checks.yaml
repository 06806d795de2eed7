# An invented building with gravity, a response spectrum and limits; see docs/checks.md.
name: Design checks
units: kN-m
storeys: {count: 50, height: 4 m}
core:
  EI: {linear: {base: 3.4e10 kN*m^2, roof: 1.7e10 kN*m^2}}
columns: {EA: 8.5e7 kN, distance: 36 m}
mass: 350 t/m
outriggers:
  - at: free
    arm: {EI: 1.4e9 kN*m^2}
p-delta: true
loads:
  wind: {uniform: 90 kN/m}
  quake:
    spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8 s}, scale: 0.25}
limits:
  - {drift: H/500, load: wind}
  - {storey-drift: 1/400}
  - {buckling: 10}
