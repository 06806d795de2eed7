
def solve(floors, wanted):
    """The roof's sway under each load, then the lowest frequencies in x."""
    solver, no_other_force, modes_per_sway = build(floors)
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
            ops.load(floor, float(force), *no_other_force)
        ops.analyze(1)
        results.append(ops.nodeDisp(roof, 1))
        ops.remove("loadPattern", 1)
        ops.reset()
    if not has_mass:
        return results

    # ARPACK needs several times as many masses as modes.
    count = modes_per_sway * min(wanted, roof)
    values = ops.eigen(count) if modes_per_sway * roof > 2 * count + 8 else ops.eigen("-fullGenLapack", count)
    in_x = [value for mode, value in enumerate(values, 1) if sways_in_x(mode)]
    return results + [math.sqrt(value) / (2 * math.pi) for value in in_x[:wanted]]


def placements(floors=(), last_free=0):
    """Every way to place the remaining outriggers, the free ones in order from the base up."""
    if len(floors) == len(stations):
        yield floors
        return
    clearance = clearances[len(floors)]
    for floor in stations[len(floors)]:
        if not clearance:
            yield from placements((*floors, floor), last_free)
        elif floor >= last_free + clearance:
            yield from placements((*floors, floor), floor)


if heading:
    with open("opensees-sweep.csv", "w", encoding="utf-8") as table:
        print(heading, file=table)
        for floors in sample or placements():
            free = [floor for floor, clearance in zip(floors, clearances) if clearance]
            print(*free, *solve(floors, 1), sep=",", file=table)
else:
    results = solve(sample[0], 3)
    for name, sway in zip(load_names, results):
        print(f"Roof drift, {name} (m): {sway}")
    for mode, frequency in enumerate(results[len(load_names):], 1):
        print(f"Frequency {mode} (Hz): {frequency}")
