# Answers of a separate program with another formulation: spectral elements in the curvature, and a plain sparse 3D
# frame. The models and the tolerances are those of tests/reference. These numbers are not published anywhere.
source: Another solver
claims:
  - id: solver-storeys
    claim: "Sticks, a beam to a storey: roof drift (m), largest storey drift, outrigger energy (J) and frequency (Hz)"
    cases: &sticks
      - rigid-2 at floors 13 and 26
      - flexible at 13 and 25
      - zones at 14 and 28
      - belt at 14 and 28
      - alpha-6 at 12
    expected:
      - [0.2119311009, 0.001761159737, 307884.5838, 0.2479821174]
      - [0.2411940595, 0.002147429158, 217521.3846, 0.2555008821]
      - [0.3035749009, 0.002674741187, 293136.5213, 0.2078007425]
      - [0.2951099047, 0.00240152212, 247137.7384, 0.2096009838]
      - [0.03260617785, 0.0003013964587, 1080.824042, 0.5849261148]
    within: 0.0001 %
    note: >-
      The models are in tests/reference, and the answers are a separate program's. For the first four, OpenSees gives
      the same roof drifts and frequencies (opensees.md).
  - id: solver-fine
    claim: The same on the fine mesh
    cases: *sticks
    expected: &converged
      - [0.2118836515, 0.001760457181, 307775.6879, 0.2480537935]
      - [0.2410891952, 0.00214613792, 217374.1811, 0.2556203191]
      - [0.3034895858, 0.002673093463, 293011.5615, 0.2078698413]
      - [0.2950475284, 0.002400681125, 247042.9453, 0.2096592975]
      - [0.03259214855, 0.0003012528764, 1079.649353, 0.5850787691]
    within: 0.001 %
  - id: solver-continuum
    claim: The same by beam theory
    cases: *sticks
    expected: *converged
    within: 0.001 %
    method: Beam theory
  - id: solver-tube
    claim: The 3D model tube-square, with its truss at floor 5
    cases: [roof drift (m), corner column (N), sway across the load (Hz), sway along it (Hz), torsion (Hz)]
    expected: [0.007265723508, 178743.707, 1.167796971, 1.259446413, 1.968293997]
    within: 0.0001 %
    note: OpenSees gives the same drift, and the same frequency along the load.
  - id: solver-pulse
    claim: Peaks of a 40-storey stick under a half sine of 0.3 g and 2 s, with 5 % damping
    cases: [roof sway (m), base shear (N), base moment (N·m)]
    expected: [4.210914507, 1.04427507e8, 1.225061071e10]
    within: 0.5 %
    note: H = 160 m, EI = 8e12 N·m², EA = 4e10 N, d = 32 m, 300 t/m, and a rigid outrigger at floor 20.
  - id: solver-p-delta
    claim: "stick-p-delta at floor 22: roof drift (m), frequency (Hz), core base moment (N·m) and buckling factor"
    expected: &p-delta [0.6123141309, 0.1448660723, 924120416.4, 9.763766474]
    within: 0.001 %
  - id: solver-p-delta-continuum
    claim: The same by beam theory
    expected: *p-delta
    within: 0.001 %
    method: Beam theory
  - id: solver-spectra
    claim: "stick-spectra at floor 22, with P-delta: roof drift (m), largest storey drift and base shear (N)"
    cases: [ASCE 7, EN 1998-1, Standard 2800 by SRSS, points with 2 % damping]
    expected:
      - [0.1918200507, 0.002067112104, 10328300.47]
      - [0.9480185559, 0.008124389477, 19489679.43]
      - [0.3014088969, 0.002675114714, 7707999.572]
      - [1.367521915, 0.0134630692, 50921443.28]
    within: 0.0001 %
  - id: solver-tower-buckling
    claim: The buckling factor of the unsymmetric tower offset-tower-checks, with its outrigger at floor 13
    expected: 15.47612117
    within: 0.0001 %
  - id: opensees-p-delta
    claim: "P-delta by OpenSees, on corotational leaning columns: roof drift (m) and frequency (Hz)"
    cases: &exports [stick-spectra at floor 22, offset-tower-checks at 13]
    expected:
      - [0.6125355199, 0.1448184234]
      - [0.1134867414, 0.2520274971]
    within: 0.0001 %
    note: OpenSees 3.8.0 printed these for our exports. Its output is kept in tests/opensees.
  - id: opensees-spectrum
    claim: "The spectrum of points by OpenSees: roof drift (m), largest storey drift and base shear (N)"
    cases: *exports
    expected:
      - [1.367521915, 0.01346306920, 50921443.28]
      - [0.6499864631, 0.009164729331, 15760547.30]
    within: 0.01 %
    note: >-
      OpenSees finds each mode's response, and our script combines them by CQC. In the tower its eigen-solver leaves out
      the highest nine of 72 modes, which lowers the base shear by 0.0009 %.
