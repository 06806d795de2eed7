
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
