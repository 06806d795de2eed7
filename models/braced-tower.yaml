# A steel tower of 40 storeys: a core braced in two-storey crosses, perimeter frames, cracked slabs, and one
# level of two-storey trusses. An example, not a real building.
format: 1
name: Braced steel tower
units: kN-m

storeys: {count: 40, height: 3.9 m}

tower:
  materials:
    steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
    concrete: {E: 30 GPa, poisson: 0.2, density: 2500 kg/m^3}
  floors:
    depth: 34 m
    width: 28 m
    mass: 600 kg/m^2
    slab: {thickness: 130 mm, material: concrete, stiffness: 0.5}
  mirror: [x, y]
  members:
    - column: [[5, 5]]
      material: steel
      section:
        width: 0.9 m
        depth: 0.9 m
        thickness: {steps: [{to: storey 14, value: 110 mm}, {to: storey 28, value: 70 mm}, {to: roof, value: 35 mm}]}
    - brace: [[-5, 5], [5, 5], [5, -5]]
      material: steel
      storeys: 2
      area: {steps: [{to: storey 20, value: 400 cm^2}, {to: roof, value: 250 cm^2}]}
    - column: [[5, 14], [17, 14], [17, 5]]
      material: steel
      section:
        width: 0.6 m
        depth: 0.6 m
        thickness: {steps: [{to: storey 20, value: 60 mm}, {to: roof, value: 40 mm}]}
    - beam: [[-5, 14], [5, 14], [17, 14], [17, 5], [17, -5]]
      material: steel
      section: {width: 300 mm, depth: 700 mm, flange: 24 mm, web: 13 mm}

outriggers:
  - at: free
    storeys: 2
    members:
      - {brace: [[5, 5], [17, 5]], pattern: x, area: 500 cm^2, material: steel}
      - beam: [[5, 5], [17, 5]]
        material: steel
        ends: pinned
        section: {width: 400 mm, depth: 400 mm, flange: 40 mm, web: 25 mm}

loads:
  wind: {uniform: 50 kN/m}
