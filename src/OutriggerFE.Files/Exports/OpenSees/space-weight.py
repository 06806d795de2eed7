
def leaning_end(x, y, point, floor):
    """One end of a leaning column. It moves with its floor, or with a joint of one that stretches, and cannot sink."""
    tag = next(tags)
    ops.node(tag, float(x), float(y), float(levels[floor]))
    node = joint(point, floor) if floor else 0
    node = leaders.get(node, node)
    if not floor:
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
    elif node not in leaders.values() and node != floor:
        ops.equalDOF(node, tag, 1, 2)
        ops.fix(tag, 0, 0, 1, 1, 1, 1)
    else:
        ops.rigidDiaphragm(3, node, tag)
        ops.fix(tag, 0, 0, 1, 1, 1, 0)
    return tag


def add_weight():
    """P-delta. Each leaning column is a corotational truss with a stress of -1, so that its area is its load."""
    ops.uniaxialMaterial("Elastic", 1, 1.0)
    ops.uniaxialMaterial("InitStrainMaterial", 2, 1, -1.0)
    for storey, x, y, weight, foot, head in leaning_columns:
        ends = leaning_end(x, y, foot, storey - 1), leaning_end(x, y, head, storey)
        ops.element("corotTruss", next(tags), *ends, float(p_delta * weight), 2)
