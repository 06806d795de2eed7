# Frozen: see stick.yaml.
format: 1
name: Wall
storeys:
  table: {file: storeys.csv, column: height}
core:
  wall: {width: 6 m, thickness: 0.5 m, E: 30 GPa, poisson: 0.25}
frame: {alpha: 2}
columns: {EA: 4e7 kN, distance: 20 m}
mass: 100 t/m
outriggers:
  - arm: {depth: 3 m}
