# Frozen: see stick.yaml.
storeys:
  heights:
    table: {file: storeys.xlsx, sheet: Storeys, column: height}
core: {EI: 6e8 kN*m^2}
loads:
  wind:
    floors: {file: storeys.xlsx, sheet: Storeys, column: wind, unit: kN}
