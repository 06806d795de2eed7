
def static_sway(forces):
    ops.pattern("Plain", 1, 1)
    for floor, force in enumerate(forces, 1):
        push(floor, force)
    ops.analyze(1)
    sway = sway_of(len(forces))
    ops.remove("loadPattern", 1)
    ops.reset()
    return sway


def solve(floors, wanted):
    """The roof's sway under each load, then the lowest frequencies along the load. None if the building buckles."""
    solver, handler, modes_per_sway = build(floors)
    if p_delta:
        add_weight()
    ops.constraints(*handler)
    ops.numberer("RCM")
    # One step on the tangent is linear P-delta. The band solver fails unless the stiffness is positive definite; with
    # the sparse one, buckling shows as a negative eigenvalue.
    ops.system(solver if solver == "UmfPack" else "BandSPD")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    if ops.analyze(1) or (solver == "UmfPack" and ops.eigen(1)[0] < 0):
        if heading:
            return []
        raise ValueError("the building buckles under its weight")
    omegas, results = [], []
    for name, forces, spectrum in zip(load_names, floor_forces, spectra):
        if not spectrum:
            results.append(static_sway(forces))
            continue
        omegas = omegas or all_modes(min(mode_count, 3 * len(levels) + 6))
        sway, shear, drift = respond(spectrum, omegas)
        results.append(sway)
        if not heading:
            print(f"Base shear, {name} (N): {shear}\nStorey drift, {name} (m/m): {drift}")
    return results + frequencies(wanted, modes_per_sway)
