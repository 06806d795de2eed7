
def eigenvalues(every):
    """Those of all the modes. A large model needs ARPACK, which cannot find the highest nine."""
    is_small = ops.systemSize() <= 500 or every < 24
    return ops.eigen("-fullGenLapack", every) if is_small else ops.eigen(every - 9)


def all_modes(every):
    """
    Their circular frequencies. Where two are equal, as in a square plan, OpenSees mixes the modes and they are not
    orthogonal. So the mass across the load is then raised by 1e-5, which parts them and leaves those along it alone.
    """
    values = eigenvalues(every)
    if any(higher <= (1 + 1e-7) * lower for lower, higher in zip(values, values[1:])):
        for node in ops.getNodeTags():
            node_masses = ops.nodeMass(node)
            node_masses[2 - along] *= 1 + 1e-5
            ops.mass(node, *node_masses)
        values = eigenvalues(every)
    ops.modalProperties()
    return [math.sqrt(value) for value in values]


def correlation(r, z, is_cqc):
    """Der Kiureghian's, for equal damping z and the ratio r of two frequencies. SRSS has none."""
    if not is_cqc or not z:
        return float(abs(r - 1) < 1e-8)
    return 8 * z**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * z**2 * r * (1 + r) ** 2)


def combine(peaks, rho):
    return math.sqrt(max(0, sum(share * a * b for a, row in zip(peaks, rho) for b, share in zip(peaks, row))))


def respond(spectrum, omegas):
    """The roof's sway, the base shear and the largest storey drift, each combined from its own modal values."""
    scale, damping, is_cqc, periods, accelerations = spectrum
    table = ("-Tn", *map(float, periods), "-Sa", *map(float, accelerations))
    roofs, shears, drifts = [], [], []
    for mode, omega in enumerate(omegas, 1):
        if not periods[0] <= 2 * math.pi / omega <= periods[-1]:
            raise ValueError(f"a mode has the period {2 * math.pi / omega} s, which is beyond the spectrum")
        ops.responseSpectrumAnalysis(along, *table, "-mode", mode)
        sway = [0.0] + [sway_of(floor) for floor in range(1, len(levels))]
        roofs.append(sway[-1])
        shears.append(omega**2 * sum(ops.nodeMass(n, along) * ops.nodeDisp(n, along) for n in ops.getNodeTags()))
        drifts.append([(sway[n] - sway[n - 1]) / (levels[n] - levels[n - 1]) for n in range(1, len(levels))])
    ops.reset()
    rho = [[correlation(b / a, damping, is_cqc) for b in omegas] for a in omegas]
    drift = max(combine(peaks, rho) for peaks in zip(*drifts))
    return scale * combine(roofs, rho), scale * combine(shears, rho), scale * drift
