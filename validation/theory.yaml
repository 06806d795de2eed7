# docs/validation.md describes the keys.
source: Beam theory
claims:
  - id: theory-energy
    claim: "A uniform building with one rigid outrigger: the height of the most energy"
    cases: &loads [uniform load, triangular, point, inverted triangular, parabolic]
    expect: agrees
    method: Beam theory
  - id: theory-drift
    claim: "The same: the height of the least roof drift"
    cases: *loads
    expect: agrees
    method: Beam theory
  - id: theory-damping
    claim: "One storey under a sudden, constant ground acceleration: its peak sway over its static sway"
    cases: [ζ = 2 %, ζ = 5 %, ζ = 20 %]
    expected: [1.9391, 1.8545, 1.5266]
    note: The expected values are those of a damped oscillator, 1 + exp(−πζ / √(1 − ζ²)).
  - id: theory-column-stress
    claim: "The same at 5 % damping: the peak axial stress in a column, in kPa"
    cases: [a stick with a rigid outrigger, a braced tower]
    expected: [185.4, 741.8]
    note: >-
      The peak force on the roof is P = 1.8545 m a. The stick's columns carry PH/2d times 1/(1 + 2EI/EAd²), and each
      braced bay's carries PH/2b.
  - id: theory-poisson
    claim: "A shell with ν = 0.2, in uniform tension or bending: its strain across the load over that along it"
    cases: [tension, bending]
    expected: [0.200000, 0.200000]
    note: The expected value is ν, by Hooke's law.
  - id: theory-greenhill
    claim: "Greenhill's load: the m g H³/EI at which a bare uniform cantilever buckles under its own weight"
    expected: 7.837347
    note: The expected value is (3j/2)², where j = 1.8663509 is the first zero of the Bessel function of order −1/3.
  - id: theory-greenhill-continuum
    claim: The same by beam theory
    expected: 7.837347
    method: Beam theory
