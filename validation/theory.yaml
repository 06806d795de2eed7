# docs/validation.md describes the keys.
source: Beam theory
claims:
  - id: theory-energy
    claim: "A uniform building with one rigid outrigger: the height of the most energy"
    cases: &loads [uniform load, triangular, point, inverted triangular, parabolic]
    expect: agrees
  - id: theory-drift
    claim: "The same: the height of the least roof drift"
    cases: *loads
    expect: agrees
