
def frequencies(wanted, modes_per_sway):
    """The lowest along the load. More modes are found until they are among them."""
    roof = len(levels) - 1
    every = modes_per_sway * roof
    wanted = min(wanted, roof)
    count = modes_per_sway * wanted
    while True:
        # ARPACK needs several times as many masses as modes.
        values = ops.eigen(count) if every > 2 * count + 8 else ops.eigen("-fullGenLapack", count)
        if found := sways(values, wanted, count == every):
            return [math.sqrt(value) / (2 * math.pi) for value in found]
        count = min(2 * count, every)
