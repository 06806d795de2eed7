# A 36-storey residential tower whose properties and wind forces come from a table, listed from the top down.
format: 1
name: 36-storey tower, from a storey table
units: kN-m

storeys: {table: {file: storey-table.csv, column: Height}}

core:
  E: 34 GPa
  I: {table: {file: storey-table.csv, column: Core I}}

columns:
  E: 36 GPa
  A: {table: {file: storey-table.csv, column: Column area}}
  distance: 28 m

mass: {table: {file: storey-table.csv, column: Mass}}

outriggers:
  - {at: free, between: [storey 4, storey 35], arm: {EI: 9e7 kN*m^2, GA: 3e7 kN, length: 9 m}}   # not in the podium

loads:
  wind: {floors: {table: {file: storey-table.csv, column: Wind}}}
