
def add_weight():
    """P-delta. A leaning column in each storey carries the weight above: a corotational truss with a stress of -1."""
    stress = next(tags)
    ops.uniaxialMaterial("InitStrainMaterial", stress, 1, -1.0)
    weight = 0.0
    for storey in range(len(levels) - 1, 0, -1):
        weight += p_delta * 9.80665 * ops.nodeMass(storey, 1)
        if weight:
            ops.element("corotTruss", next(tags), storey - 1, storey, weight, stress)
