
def solve(floors, wanted):
    """The roof's sway under each load, then the lowest frequencies along the load."""
    solver, dofs, modes_per_sway = build(floors)
    roof = len(levels) - 1
    ops.constraints("Transformation")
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
            ops.load(floor, *(float(force) if dof == along else 0.0 for dof in range(1, dofs + 1)))
        ops.analyze(1)
        results.append(ops.nodeDisp(roof, along))
        ops.remove("loadPattern", 1)
        ops.reset()
    return results + (frequencies(wanted, modes_per_sway) if has_mass else [])
