# Salajegheh, Kamgar and Rahgozar, Computational Engineering and Physical Modeling 3 (2020) 34-45.
source: Salajegheh 2020
claims:
  - id: salajegheh-table-1
    claim: "Table 1, its own column: the most energy in a uniform building"
    cases: &loads [uniform load, point, triangular]
    published: [0.4417, 0.6667, 0.4903]
  - id: salajegheh-table-1-kamgar
    claim: Table 1, the column of Kamgar and of Jahanshahi
    cases: *loads
    published: [0.441, 0.667, 0.490]
  - id: salajegheh-table-1-sap2000
    claim: Table 1, the SAP2000 column, beside our own discrete models
    cases: *loads
    published: [0.400, 0.700, 0.530]
    also: 3D tube
    missing: the building behind that column.
    note: >-
      FE is a uniform stick of 40 storeys. The 3D tube is Mohammadnejad's with one outrigger, and the height is that of
      its truss's mid-depth. A tube's frame carries most of the shear, which the paper's beam leaves out.
  - id: salajegheh-table-1-drift
    claim: Table 1, the column of Rahgozar and Sharifi
    cases: *loads
    published: [0.545, 0.667, 0.571]
    note: These are the heights of the least roof drift, another criterion.
  - id: salajegheh-printed-sign
    claim: Equations 11 and 12 as printed give the optimum (m = 2, m′ = 1, βH = −0.3, κ = 0.3, uniform load)
    expect: agrees
    cause: in our copy the denominators I₂, I₈ and I₁₂ are 1 − k∫dx/EI, where equilibrium gives 1 + k∫dx/EI.
  - id: salajegheh-printed-sign-harmless
    claim: The same with m′ = m + 1, as in the one case that the paper tabulates
    expect: agrees
    note: The denominator is then the same at every height, so its sign does not move the optimum.
  - id: salajegheh-equations
    claim: Equations 12, 16 and 20 with that sign corrected (m = 2, m′ = 1, βH = −0.3, κ = 0.3)
    cases: *loads
    expect: agrees
    note: Equations 15 to 17 lack a factor H in our copy; it is restored from equation 14.
  - id: salajegheh-singularities
    claim: The closed forms hold for any taper, though they divide by β, m, m ± 1, m − 2 and m′ (triangular load)
    cases: [β = 0, "m = −1, m′ = 0", "m = 0, m′ = 0", "m = 1, m′ = 0", "m = 2, m′ = 0"]
    expect: agrees
    note: Each of these singularities is removable, and we take the limit. βH is −0.6 but in the first case.
  - id: salajegheh-load
    claim: "Conclusion: the optimum depends on the load (uniform, point, triangular)"
    expect: varies
    within: 0.01
  - id: salajegheh-taper
    claim: "Conclusion: the optimum depends on the taper (βH = 0, −0.15, −0.3)"
    expect: varies
    within: 0.01
