# A space model with x along the load and z up. Node n is the core at floor n, and the master of its diaphragm.
import itertools
import math

import openseespy.opensees as ops

tags = itertools.count(2000001)
points = {}
ALONG_X, ALONG_Y, UP = [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]


def new_node(tag, x, y, floor):
    points[tag] = (float(x), float(y), float(levels[floor]))
    ops.node(tag, *points[tag])
    if floor == 0:
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
    return tag


def column_node(floor, k):
    return 2000 + 1000 * floor + k % len(plan)


def beam(i, j, section, depth, rigid_i=0, rigid_j=0):
    """A Timoshenko beam. The depth is a unit vector; the first three transformations serve all beams without rigid ends."""
    e, g, _ = map(float, material)
    area, torsion, across, along, shear_across, shear_along = map(float, section)
    tag = next(tags)
    if not rigid_i and not rigid_j:
        ops.element("ElasticTimoshenkoBeam", tag, i, j, e, g, area, torsion, along, across, shear_across, shear_along, depth.index(1) + 1)
        return

    # Only the force-based element takes both offsets and shear. The ends still stretch and twist, so A and J are scaled.
    length = math.dist(points[i], points[j])
    axis = [(b - a) / length for a, b in zip(points[i], points[j])]
    clear = 1 - (rigid_i + rigid_j) / length
    area *= clear
    ops.geomTransf("Linear", tag, *depth, "-jntOffset", *(rigid_i * c for c in axis), *(-rigid_j * c for c in axis))
    ops.section("Elastic", tag, e, area, across, along, g, torsion * clear, shear_across / area, shear_along / area)
    ops.beamIntegration("Lobatto", tag, tag, 3)
    ops.element("forceBeamColumn", tag, i, j, tag, tag)


def build_storey(floor):
    new_node(floor, 0, 0, floor)
    nodes = [new_node(column_node(floor, k), x, y, floor) for k, (x, y, _) in enumerate(plan)]
    if floor == 0:
        return
    ops.rigidDiaphragm(3, floor, *nodes)
    below = floor - 1
    beam(below, floor, core_sections[below], ALONG_X)
    head, plain, corner = rigid_ends[below]
    foot = rigid_ends[below - 1][0] if below else 0
    for k, (column, following) in enumerate(zip(plan, plan[1:] + plan[:1])):
        beam(column_node(below, k), nodes[k], column_sections[below], ALONG_X if column[2] else ALONG_Y, foot, head)
        ends = [corner if column[0] == following[0] and end[2] else plain for end in (column, following)]
        beam(nodes[k], column_node(floor, k + 1), beam_sections[below], UP, *ends)


def cross(low_a, high_a, low_b, high_b, area):
    """Two crossed bars. Returns their mass."""
    ops.element("Truss", next(tags), low_a, high_b, float(area), 1)
    ops.element("Truss", next(tags), low_b, high_a, float(area), 1)
    return 2 * material[2] * area * math.dist(points[low_a], points[high_b])


def build_truss(bottom, top, arm, belt):
    mass = 0
    for k in range(len(plan) if belt else 0):
        mass += cross(column_node(bottom, k), column_node(top, k), column_node(bottom, k + 1), column_node(top, k + 1), belt)
    for x, y, k in arms if arm else []:
        corners = [new_node(next(tags), x, y, floor) for floor in (bottom, top)]
        for floor, corner in zip((bottom, top), corners):
            if floor:
                ops.rigidLink("beam", floor, corner)
        mass += cross(*corners, column_node(bottom, k), column_node(top, k), arm)
    return mass


def build(floors):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for tag, depth in enumerate((ALONG_X, ALONG_Y, UP), 1):
        ops.geomTransf("Linear", tag, *depth)
    ops.uniaxialMaterial("Elastic", 1, float(material[0]))
    for floor in range(len(levels)):
        build_storey(floor)
    floor_masses = [0, *map(float, masses)]
    for (deep, arm, belt), top in zip(outriggers, floors):
        half = build_truss(top - deep, top, arm, belt) / 2
        floor_masses[top - deep] += half
        floor_masses[top] += half
    for floor, m in enumerate(floor_masses[1:], 1):
        ops.mass(floor, m, m, 0.0, 0.0, 0.0, m * gyration)
    return "ProfileSPD", [0.0] * 5, 3


def sways_in_x(mode):
    """By the roof's motion. Where x and y have one frequency the solver may mix them, and then one of the two passes."""
    x, y, _, _, _, turn = ops.nodeEigenvector(len(levels) - 1, mode)
    return x * x > y * y + gyration * turn * turn
