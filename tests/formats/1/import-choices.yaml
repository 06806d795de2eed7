format: 1
tower:
  import: import.e2k
  many-sided-slabs: keep
  sections:
    Column: {width: 455 mm, depth: 569 mm, flange: 125 mm, web: 78 mm}
    Brace: {A: 0.05 m^2, I: 0.002 m^4, J: 0.002 m^4}
