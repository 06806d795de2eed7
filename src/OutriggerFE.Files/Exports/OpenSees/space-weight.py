
def leaning_end(x, y, floor):
    """One end of a leaning column. It moves with its floor, and cannot sink."""
    tag = next(tags)
    ops.node(tag, float(x), float(y), float(levels[floor]))
    if floor:
        ops.rigidDiaphragm(3, floor, tag)
        ops.fix(tag, 0, 0, 1, 1, 1, 0)
    else:
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
    return tag


def add_weight():
    """P-delta. Each leaning column is a corotational truss with a stress of -1, so that its area is its load."""
    ops.uniaxialMaterial("Elastic", 1, 1.0)
    ops.uniaxialMaterial("InitStrainMaterial", 2, 1, -1.0)
    for storey, x, y, weight in leaning_columns:
        ends = leaning_end(x, y, storey - 1), leaning_end(x, y, storey)
        ops.element("corotTruss", next(tags), *ends, float(p_delta * weight), 2)
