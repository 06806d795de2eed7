# Design charts, mostly the papers', for `outriggerfe study --ready NAME`. Each key is the option of that name; `published` holds
# the paper's own points. Our copies lack the figures, so ranges that the text does not give are assumed, as each note says.
studies:
  - name: alpha-sweep
    title: "Mohammadnejad, figures 1 to 3: the highest frequency against α"
    note: The paper does not state its springs; kH/EI = 0.175 is fitted to its Table 1.
    model: models/mohammadnejad-beam.yaml
    vary: "alpha=0:20:1"
    methods: [continuum, frame]
    for: frequency
    curves: true
    published: &table-1 [
      [0, 0.78], [1, 0.72], [2, 0.58], [3, 0.49], [4, 0.43], [5, 0.39], [6, 0.36],
      [7, 0.34], [8, 0.32], [9, 0.3], [10, 0.29], [11, 0.27], [12, 0.26], [13, 0.25],
      [14, 0.23], [15, 0.22], [16, 0.21], [17, 0.2], [18, 0.19], [19, 0.18], [20, 0.17]]

  - name: alpha-sweep-columns
    title: Mohammadnejad's sweep with real columns in place of constant springs
    note: κ = 0.175 is assumed, which makes the roof's outrigger alone as stiff as the fitted spring.
    model: models/mohammadnejad-beam.yaml
    set: ["columns={EA: 7.0e6 kN, distance: 31.6227766 m}", "outriggers=[{at: free}, {at: roof}]"]
    vary: "alpha=0:20:1"
    methods: [continuum, frame]
    for: frequency
    published: *table-1

  - name: salajegheh-taper
    title: "Salajegheh's equations as a chart: the most energy against the taper βH"
    note: The paper draws no chart. m = 2, m′ = 1 and κ = 0.3 are our choice.
    model: studies/uniform.yaml
    set:
      - "core.EI={power: {base: 8.0e11, taper: -0.3, exponent: 4}}"
      - "columns.EA={power: {base: 3.0e8, taper: -0.3, exponent: 2}}"
    vary: "taper=-0.5:0:0.025"
    methods: [salajegheh, salajegheh-printed, frame]
    for: energy
    load: [uniform, triangular, point]

  - name: kamgar-3
    title: "Kamgar, figure 3: the most energy against λ and γ, uniform load"
    note: The ranges of λ and γ are assumed. The arm is rigid, as in equations 10, 12 and 14.
    model: studies/uniform.yaml
    vary: ["lambda=-0.9:0.5:0.1", "gamma-kamgar=0.1,1,10,100"]
    methods: [kamgar, frame]
    for: energy
    load: uniform
    published: [[0, 0.441]]

  - name: kamgar-4
    title: "Kamgar, figure 4: the most energy against λ and γ, triangular load"
    note: The ranges of λ and γ are assumed. The arm is rigid, as in equations 10, 12 and 14.
    model: studies/uniform.yaml
    vary: ["lambda=-0.9:0.5:0.1", "gamma-kamgar=0.1,1,10,100"]
    methods: [kamgar, frame]
    for: energy
    load: triangular
    published: [[0, 0.49]]

  - name: kamgar-5
    title: "Kamgar, figure 5: the most energy against λ and γ, point load"
    note: The ranges of λ and γ are assumed. The arm is rigid, as in equations 10, 12 and 14.
    model: studies/uniform.yaml
    vary: ["lambda=-0.9:0.5:0.1", "gamma-kamgar=0.1,1,10,100"]
    methods: [kamgar, frame]
    for: energy
    load: point
    published: [[0, 0.667]]

  - name: fallahi-6
    title: "Fallahi, figure 6: the most energy against γ and the step, uniform load"
    note: The paper's optimum does not depend on the columns; the finite elements' does, and κ = 1 is assumed.
    model: studies/uniform.yaml
    vary: ["gamma-fallahi=0.2:0.9:0.05", "step=0.3:0.8:0.1"]
    methods: [fallahi, frame]
    for: energy
    load: uniform

  - name: fallahi-7
    title: "Fallahi, figure 7: the most energy against γ and the step, triangular load"
    note: The paper's optimum does not depend on the columns; the finite elements' does, and κ = 1 is assumed.
    model: studies/uniform.yaml
    vary: ["gamma-fallahi=0.2:0.9:0.05", "step=0.3:0.8:0.1"]
    methods: [fallahi, frame]
    for: energy
    load: triangular

  - name: fallahi-8
    title: "Fallahi, figure 8: the most energy against γ and the step, inverted-triangular load"
    note: The paper's optimum does not depend on the columns; the finite elements' does, and κ = 1 is assumed.
    model: studies/uniform.yaml
    vary: ["gamma-fallahi=0.2:0.9:0.05", "step=0.3:0.8:0.1"]
    methods: [fallahi, frame]
    for: energy
    load: inverted-triangular

  - name: fallahi-9
    title: "Fallahi, figure 9: the most energy against γ and the step, parabolic load"
    note: The paper's optimum does not depend on the columns; the finite elements' does, and κ = 1 is assumed.
    model: studies/uniform.yaml
    vary: ["gamma-fallahi=0.2:0.9:0.05", "step=0.3:0.8:0.1"]
    methods: [fallahi, frame]
    for: energy
    load: parabolic

  - name: mirtalaei-5
    title: "Mirtalaei, figure 5: the drift against the height of one outrigger, for several κ"
    note: The values of κ under 10, and a rigid arm, are assumed.
    model: studies/uniform.yaml
    vary: ["kappa=0.1,0.5,1,2,10,50,100"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform
    curves: true

  - name: mirtalaei-6
    title: "Mirtalaei, figure 6: the least drift against ω, one outrigger"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    vary: ["omega=0:1:0.05"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-7
    title: "Mirtalaei, figure 7: the least drift against ω, two outriggers"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    vary: ["omega=0:1:0.05", "outriggers=2"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-8
    title: "Mirtalaei, figure 8: the least drift against ω, three outriggers"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    vary: ["omega=0:1:0.05", "outriggers=3"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-9
    title: "Mirtalaei, figure 9: the least drift against ω, four outriggers"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    vary: ["omega=0:1:0.05", "outriggers=4"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-10
    title: "Mirtalaei, figure 10: the least drift against κ, two outriggers"
    note: The values of κ and ω are assumed.
    model: studies/uniform.yaml
    set: ["outriggers=[{at: free}, {at: free}]"]
    vary: ["kappa=0.1,0.2,0.5,1,2,5,10,20,50,100", "omega=0.1,0.5"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-11
    title: "Mirtalaei, figure 11: the least drift against ω, two outriggers, point load"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    set: ["outriggers=[{at: free}, {at: free}]"]
    vary: ["omega=0:1:0.05"]
    methods: [mirtalaei, frame]
    for: drift
    load: point

  - name: mirtalaei-12
    title: "Mirtalaei, figure 12: the least drift against ω, two outriggers, triangular load"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    set: ["outriggers=[{at: free}, {at: free}]"]
    vary: ["omega=0:1:0.05"]
    methods: [mirtalaei, frame]
    for: drift
    load: triangular

  - name: mirtalaei-13
    title: "Mirtalaei, figure 13: the least drift against ω, two outriggers, triangular and point loads"
    note: The range of ω, κ = 1, and P/WH = 0.05, 0.2 and 1 are assumed.
    model: studies/uniform.yaml
    set: ["outriggers=[{at: free}, {at: free}]"]
    vary: ["omega=0:1:0.1", "loads.triangular.point=2000,8000,40000 kN"]
    methods: [mirtalaei, frame]
    for: drift
    load: triangular

  - name: mirtalaei-14
    title: "Mirtalaei, figure 14: the drift against the belt's C, two and three outriggers"
    note: The range of C, rigid arms and κ = 1 are assumed. C is taken for a column of the full height.
    model: studies/uniform.yaml
    vary: ["belt-C=0.1,0.3,1,3,10,30,100,300,1000", "outriggers=2,3"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-15
    title: "Mirtalaei, figure 15: the least drift against the belt's C, one outrigger"
    note: The values of C and κ, and a rigid arm, are assumed. C is taken for a column of the full height.
    model: studies/uniform.yaml
    vary: ["belt-C=0.1,0.3,1,3,10,30,100,300,1000", "kappa=0.1,1,10,100"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: mirtalaei-16
    title: "Mirtalaei, figure 16: the drift against ω, one to five outriggers"
    note: The range of ω, and κ = 1, are assumed.
    model: studies/uniform.yaml
    vary: ["omega=0:1:0.2", "outriggers=1:5:1"]
    methods: [mirtalaei, frame]
    for: drift
    load: uniform

  - name: gravity
    title: The classical optima against the weight, as a part of the bare core's buckling load
    note: The core alone would just buckle under this building's weight, so p-delta is that part. κ = 1.
    model: studies/uniform.yaml
    set: ["core.EI=4.004069e10", "columns.EA=5.005086e7", "loads={uniform: {uniform: 10 kN/m}}"]
    vary: "p-delta=0:0.7:0.05"
    methods: [continuum, frame]
    for: [drift, energy]

  - name: spectrum
    title: The optima under a response spectrum against the bare core's first period
    note: ASCE 7 with SDS = 1 g, SD1 = 0.6 g and TL = 8 s, by CQC, on 30 storeys with κ = 1. The mass sets the period.
    model: studies/uniform.yaml
    set:
      - "storeys.count=30"
      - "core.EI=2.0e10"
      - "columns.EA=2.5e7"
      - "loads={quake: {spectrum: {asce7: {SDS: 1, SD1: 0.6, TL: 8 s}}}}"
    vary: "period=1:10:1"
    methods: [continuum, frame]
    for: [drift, energy]

  - name: floors-solid-arm
    title: "Real floors and a solid arm: the least drift against the slab's stiffness"
    note: The tower is assumed. Its arms are walls one storey deep, and its slab is 200 mm thick.
    model: studies/real-floors.yaml
    vary: "tower.floors.slab.stiffness=0.05,0.1,0.15,0.25,0.35,0.5,1"
    methods: [continuum, tower]
    for: drift

  - name: floors-truss
    title: "Real floors and a truss: the least drift against the slab's stiffness"
    note: The tower is assumed. Each arm is a diagonal and two chords, and the slab is 200 mm thick.
    model: studies/real-floors.yaml
    set:
      - "outriggers[1].members=[{brace: [[6, 6], [18, 6]], pattern: down, area: 0.12, material: steel},
        {beam: [[6, 6], [18, 6]], ends: pinned, section: {width: 0.3, depth: 0.3}, material: steel}]"
    vary: "tower.floors.slab.stiffness=0.05,0.1,0.15,0.25,0.35,0.5,1"
    methods: [continuum, tower]
    for: drift

  - name: floors-belt
    title: "Real floors and a belt: the least drift against the slab's stiffness"
    note: The tower is assumed, with twelve columns round its edge. The belt is two storeys deep, and has no arms.
    model: studies/real-floors.yaml
    set:
      - "tower.floors.width=36"
      - "tower.members[2]={column: [[6, 18], [18, 18], [18, 6]], section: {width: 1.2, depth: 1.2}, material: concrete}"
      - "outriggers[1]={storeys: 2, members: [
        {brace: [[-6, 18], [6, 18], [18, 18], [18, 6], [18, -6]], area: 0.08, material: steel},
        {beam: [[0, 18], [18, 18], [18, 0]], ends: pinned, section: {width: 0.3, depth: 0.3}, material: steel}]}"
    vary: "tower.floors.slab.stiffness=0.05,0.1,0.15,0.25,0.35,0.5,1"
    methods: [continuum, tower]
    for: drift
