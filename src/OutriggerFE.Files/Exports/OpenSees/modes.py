
def frequencies(wanted, modes_per_sway):
    """The lowest along the load. More modes are found until they are among them."""
    # ARPACK needs several times as many masses as modes, and the full solver a small model.
    is_small = ops.systemSize() <= 1500
    most = mode_count if is_small else max((mode_count + 1) // 2, mode_count - 9)
    wanted = min(wanted, len(levels) - 1)
    count = min(modes_per_sway * wanted, most)
    while True:
        is_full = is_small and mode_count <= 2 * count + 8
        values = ops.eigen("-fullGenLapack", count) if is_full else ops.eigen(count)
        found = sways(values, wanted, count == most)
        if found:
            return [math.sqrt(value) / (2 * math.pi) for value in found]
        count = min(2 * count, most)
