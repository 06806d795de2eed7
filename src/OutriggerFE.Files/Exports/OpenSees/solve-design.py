
def static_sway(forces, dofs):
    ops.pattern("Plain", 1, 1)
    for floor, force in enumerate(forces, 1):
        ops.load(floor, *(float(force) if dof == along else 0.0 for dof in range(1, dofs + 1)))
    ops.analyze(1)
    sway = ops.nodeDisp(len(forces), along)
    ops.remove("loadPattern", 1)
    ops.reset()
    return sway


def solve(floors, wanted):
    """The roof's sway under each load, then the lowest frequencies along the load. None if the building buckles."""
    _, dofs, modes_per_sway = build(floors)
    if p_delta:
        add_weight()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    # The band solver fails unless the stiffness is positive definite. One step on the tangent is linear P-delta.
    ops.system("BandSPD")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    if ops.analyze(1):
        if heading:
            return []
        raise ValueError("the building buckles under its weight")
    omegas, results = [], []
    for name, forces, spectrum in zip(load_names, floor_forces, spectra):
        if not spectrum:
            results.append(static_sway(forces, dofs))
            continue
        omegas = omegas or all_modes(modes_per_sway * (len(levels) - 1))
        sway, shear, drift = respond(spectrum, omegas)
        results.append(sway)
        if not heading:
            print(f"Base shear, {name} (N): {shear}\nStorey drift, {name} (m/m): {drift}")
    return results + frequencies(wanted, modes_per_sway)
