
def solve(floors, wanted):
    """The roof's sway under each load, then the lowest frequencies along the load."""
    solver, handler, modes_per_sway = build(floors)
    roof = len(levels) - 1
    ops.constraints(*handler)
    ops.numberer("RCM")
    ops.system(solver)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    results = []
    for forces in floor_forces:
        ops.pattern("Plain", 1, 1)
        for floor, force in enumerate(forces, 1):
            push(floor, force)
        ops.analyze(1)
        results.append(sway_of(roof))
        ops.remove("loadPattern", 1)
        ops.reset()
    return results + (frequencies(wanted, modes_per_sway) if has_mass else [])
