# A 60-storey office tower whose concrete core thins at mid-height, with one outrigger.
format: 1
name: 60-storey tower, stepped core
units: kN-m

storeys: {count: 60, height: 4 m}

core:                          # an 18 m box: walls of 0.6 m, then of 0.35 m
  E: 36 GPa
  I:
    steps:
      - {to: storey 30, value: 2100 m^4}
      - {to: roof, value: 1280 m^4}

columns:                       # four composite columns on each side
  E: 40 GPa
  A: 4 m^2
  distance: 42 m

mass: 450 t/m

outriggers:
  - at: free                   # rigid arms, as the closed forms of the papers assume

loads:
  wind: {uniform: 100 kN/m}
  quake: {triangular: 160 kN/m}
