# The uniform building that the ready studies and the claims start from: κ = EA d²/2EI = 1, and one rigid outrigger.
# The papers' optima depend only on pure numbers, so the sizes are merely believable.
format: 1
name: Uniform building
units: kN-m
storeys: {count: 100, height: 4 m}
core: {EI: 8.0e11 kN*m^2}
columns: {EA: 1.0e9 kN, distance: 40 m, count: 6, spacing: 5 m}
mass: 500 t/m
outriggers:
  - {at: free}
loads:
  uniform: {uniform: 100 kN/m}
  triangular: {triangular: 100 kN/m}
  point: {point: 10000 kN}
  inverted-triangular: {inverted-triangular: 100 kN/m}
  parabolic: {parabolic: 100 kN/m}
