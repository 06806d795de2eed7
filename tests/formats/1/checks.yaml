# Frozen: P-delta, every form of spectrum, and every limit.
format: 1
units: kN-m
storeys: {count: 12, height: 4}
tube:
  plan: {depth: 20, width: 20}
  spacing: 5
  material: {E: 30 GPa, G: 12.5 GPa, density: 2.5}
  columns: {width: 0.8, depth: 0.8}
  beams: {width: 0.5, depth: 0.8}
  slab: 0.2
  core: {depth: 10, width: 10, thickness: 0.3}
p-delta: 1.2
loads:
  wind: {uniform: 50}
  points:
    spectrum: {points: [[0, 4], [500 ms, 1 g], [10 s, 50 cm/s^2]], damping: 0.02, combine: srss}
  table:
    spectrum:
      table: {file: spectrum.csv, period: Ts, column: Horizontal, unit: g, where: {Function: Design}}
  sheet:
    spectrum: {table: {file: spectrum.xlsx, sheet: Site}}
  asce:
    spectrum: {asce7: {SDS: 1.0, SD1: 0.6 g, TL: 8 s}, scale: 1/5, damping: 5 %, combine: cqc}
  euro:
    spectrum: {ec8: {ag: 0.25 g, ground: C, type: 2, q: 3}}
  iran:
    spectrum: {iran2800: {A: 0.3, soil: IV}, scale: 0.15}
limits:
  - {drift: H/500, load: wind}
  - {drift: 0.3 m}
  - {storey-drift: 1/400, load: wind}
  - {storey-drift: 2 %}
  - {frequency: 0.15 Hz}
  - {buckling: 10}
  - {base-shear: 30 MN}
  - {base-moment: 5e5}
  - {energy: 1 kJ, load: wind}
  - {shear-lag: 3, load: wind}
