format: 1
units: kN-m
tower:
  import: import.e2k
  sections:
    Column: {width: 455 mm, depth: 569 mm, flange: 125 mm, web: 78 mm}
    Brace: {A: 0.05, I: 0.002, I-across: 0.001, J: 0.002, shear-area: 0.02}
    Spare: {diameter: 0.5, thickness: 0.02}
outriggers:
  - {at: free, group: OUTRIGGER}
  - at: storey 1
    members:
      - {brace: [[18, 8], [28, 8]], area: 0.02, material: S355}
loads:
  wind: {pattern: WX}
