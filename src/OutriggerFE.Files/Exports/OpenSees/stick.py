# A plane model with x along the load and y up. Node n is the core at floor n. E = G = 1, so sections are rigidities.
import itertools
import math

import openseespy.opensees as ops

tags = itertools.count(2001)


def new_node(x, y, *fixity):
    tag = next(tags)
    ops.node(tag, float(x), float(y))
    if any(fixity):
        ops.fix(tag, *fixity)
    return tag


def beam(i, j, ei, ga):
    """Its axial stiffness carries nothing, and only holds an arm's tip."""
    if ga:
        ops.element("ElasticTimoshenkoBeam", next(tags), i, j, 1.0, 1.0, float(ei), float(ei), float(ga), 1)
    else:
        ops.element("elasticBeamColumn", next(tags), i, j, float(ei), 1.0, float(ei), 1)


def spring(i, j, direction, stiffness):
    tag = next(tags)
    ops.uniaxialMaterial("Elastic", tag, float(stiffness))
    ops.element("zeroLength", tag, i, j, "-mat", tag, "-dir", direction)


def zoned(table, storey, floors):
    """A storey's value, in the zone that these outriggers put it in."""
    return table[sum(floor < storey for floor in floors) if len(table) > 1 else 0][storey - 1]


def height(storey):
    return levels[storey] - levels[storey - 1]


def build_core(floors):
    roof = len(levels) - 1
    ops.node(0, 0.0, 0.0)
    ops.fix(0, 1, 1, int(not footings[0]))
    if footings[0]:
        spring(new_node(0, 0, 1, 1, 1), 0, 3, footings[0])
    frame = frame_ga[0][0] and new_node(1, 0, 1, 1, 1)
    for storey in range(1, roof + 1):
        ops.node(storey, 0.0, float(levels[storey]))
        ops.fix(storey, 0, 1, 0)
        beam(storey - 1, storey, zoned(core_ei, storey, floors), zoned(core_ga, storey, floors))
        halves = [zoned(masses, beside, floors) * height(beside) / 2 for beside in (storey, storey + 1) if beside <= roof]
        ops.mass(storey, float(floor_masses[storey - 1]) if floor_masses else sum(halves), 0.0, 0.0)
        if frame:
            # The racking frame is a column whose ends cannot turn: 12 EI/h^3 = GA/h.
            head = new_node(1, levels[storey], 0, 1, 1)
            ops.equalDOF(storey, head, 1)
            beam(frame, head, zoned(frame_ga, storey, floors) * height(storey) ** 2 / 12, 0)
            frame = head


def new_row(x, y, *fixity):
    """One side's row of columns, turned into the plane."""
    return [new_node(x + k * row[1], y, *fixity) for k in range(row[0])]


def footing_row(x):
    feet = new_row(x, 0, 1, int(not footings[1]), 1)
    if footings[1]:
        for ground, foot in zip(new_row(x, 0, 1, 1, 1), feet):
            spring(ground, foot, 2, footings[1] / row[0])
    return feet


def build_outrigger(outrigger, floor, x, feet, under, floors):
    """The arm, the belt and the columns down to the row below. Returns the columns' heads."""
    _, ei, ga, length, belt = outrigger
    count, y = row[0], levels[floor]
    stretch = sum(height(storey) / zoned(columns_ea, storey, floors) for storey in range(under + 1, floor + 1))
    tip = new_node(x, y)
    root = new_node(x - math.copysign(length, x), y) if ei else tip
    ops.rigidLink("beam", floor, root)
    if ei:
        beam(root, tip, ei, ga)
    heads = [tip] if count == 1 else new_row(x, y, 1, 0, int(not belt))
    for k, head in enumerate(heads):
        ops.element("Truss", next(tags), feet[k], head, (y - levels[under]) / stretch / count, 1)
        if belt and k:
            beam(heads[k - 1], head, belt, 0)
        if count == 1 or belt and abs(2 * k - count + 1) > 1:
            continue
        if ei:
            ops.equalDOF(tip, head, 2)
        else:
            # Constraints cannot be chained, so a rigid arm holds its belt by a hanger 1e7 times as stiff as the columns.
            end = new_node(x, y + 1, 1, 0, 1)
            ops.equalDOF(head, end, 2)
            ops.element("Truss", next(tags), tip, end, 1e7 / stretch, 1)
    return heads


def build(floors):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.uniaxialMaterial("Elastic", 1, 1.0)
    build_core(floors)
    for outrigger, floor in zip(outriggers, floors):
        if outrigger[0]:
            spring(new_node(0, levels[floor], 1, 1, 1), floor, 3, outrigger[0])
    for x in (-distance / 2, distance / 2):
        under, feet = 0, []
        for floor, outrigger in sorted(pair for pair in zip(floors, outriggers) if not pair[1][0]):
            feet = build_outrigger(outrigger, floor, x, feet if under else footing_row(x), under, floors)
            under = floor if shares_columns else 0
    return "BandSPD", ("Transformation",), 1


def sways(values, wanted, are_all):
    return values


def push(floor, force):
    ops.load(floor, float(force), 0.0, 0.0)


def sway_of(floor):
    return ops.nodeDisp(floor, 1)
