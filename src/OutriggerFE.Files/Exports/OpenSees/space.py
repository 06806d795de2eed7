# A space model with z up. Node n is the master of the diaphragm of floor n, where that floor is rigid.
import collections
import itertools
import math

import openseespy.opensees as ops

tags = itertools.count(2001)
Mode = collections.namedtuple("Mode", "value leads purity effective_mass")

# By point and floor, each joint's node. By node: its point and floor; its mass and rotary inertia; the directions that
# its members resist; those that follow another node; and that node.
nodes_at, places, masses, leaders = {}, {}, {}, {}
resisted, linked = collections.Counter(), collections.Counter()


def joint(point, floor):
    """The node of a plan point on a floor. It is made when it is first needed."""
    if (point, floor) not in nodes_at:
        tag = floor if point == masters[floor] else next(tags)
        nodes_at[point, floor] = tag
        places[tag] = (point, floor)
        x, y, drop = map(float, points[point])
        ops.node(tag, x, y, levels[floor] - drop)
    return nodes_at[point, floor]


def rows_of(values, width):
    return [tuple(values[i : i + width]) for i in range(0, len(values), width)]


def flags(directions):
    return [directions >> bit & 1 for bit in range(6)]


def dofs_in(directions):
    return [dof for dof, flag in enumerate(flags(directions), 1) if flag]


def mark(marks, nodes, directions):
    for node in nodes:
        marks[node] |= int(directions)


def push(floor, force):
    for point, dof, share in rows_of(means[floor], 3):
        ops.load(joint(point, floor), *(float(share * force) if other == dof else 0.0 for other in range(1, 7)))


def sway_of(floor):
    return sum(share * ops.nodeDisp(joint(point, floor), dof) for point, dof, share in rows_of(means[floor], 3))


def beam(nodes, e, g, area, torsion, i_across, i_along, shear_across, shear_along, *depth):
    """I and the shear area are for deflection across and along the depth. With no shear area it is rigid in shear."""
    mark(resisted, nodes, 63)
    tag = next(tags)
    ops.geomTransf("Linear", tag, *depth)
    if shear_along:
        properties = (e, g, area, torsion, i_along, i_across, shear_across, shear_along)
        ops.element("ElasticTimoshenkoBeam", tag, *nodes, *properties, tag)
    else:
        ops.element("elasticBeamColumn", tag, *nodes, area, e, g, torsion, i_along, i_across, tag)


def jointed_beam(nodes, e, g, area, torsion, shear_across, shear_along, *rest):
    """
    Only the force-based element takes offsets and shear together. The arguments end with both I at its start, middle
    and end, its two offsets, and its depth. A hinge is an end with next to no I.
    """
    mark(resisted, nodes, 63)
    along_it = [next(tags) for _ in range(3)]
    for tag, inertias in zip(along_it, rows_of(rest[:6], 2)):
        ops.section("Elastic", tag, e, area, *inertias, g, torsion, shear_across / area, shear_along / area)
    ops.geomTransf("Linear", tag, *rest[12:], "-jntOffset", *rest[6:12])
    ops.beamIntegration("UserDefined", tag, 3, *along_it, 0.0, 0.5, 1.0, 1 / 6, 4 / 6, 1 / 6)
    ops.element("forceBeamColumn", tag, *nodes, tag, tag)


def bar(nodes, e, area, directions):
    mark(resisted, nodes, directions)
    tag = next(tags)
    ops.uniaxialMaterial("Elastic", tag, e)
    ops.element("Truss", tag, *nodes, area, tag)


def facet(tag, nodes, *options):
    """The drilling stiffness is integrated in full, as ours is, so that a coupling beam is held."""
    if len(nodes) == 3:
        ops.element("ASDShellT3", tag, *nodes, tag, *options)
    else:
        ops.element("ASDShellQ4", tag, *nodes, tag, "-drillingStab", 1.0, *options)


def shell(nodes, e, poisson, thickness, directions, along_axis, across, shear, bending, *axis):
    """Unequal factors on the membrane take a second shell, 100 times thinner and stiffer so that it hardly bends."""
    mark(resisted, nodes, directions)
    is_isotropic = along_axis == across == shear
    own = along_axis if is_isotropic else 1e-7
    tag = next(tags)
    ops.section("ElasticMembranePlateSection", tag, own * e, poisson, thickness, 0.0, bending / own)
    facet(tag, nodes)
    if is_isotropic:
        return
    e1, e2, g = 100 * along_axis * e, 100 * across * e, 100 * shear * e / (2 + 2 * poisson)
    tag = next(tags)
    ops.nDMaterial("ElasticOrthotropic", tag, e1, e2, e, poisson * math.sqrt(e1 / e2), 0.0, 0.0, g, 1e-7 * g, 1e-7 * g)
    ops.section("PlateFiber", tag, tag, thickness / 100)
    facet(tag, nodes, "-local", *axis)


def add_part(part, bottom):
    members, lumps = parts[part]
    for section, *joints in members:
        kind, *properties = sections[section]
        nodes = [joint(point, bottom + floor) for point, floor in rows_of(joints, 2)]
        {"beam": beam, "jointed_beam": jointed_beam, "bar": bar, "shell": shell}[kind](nodes, *map(float, properties))
    for point, floor, mass, rotary in lumps:
        total = masses.setdefault(joint(point, bottom + floor), [0.0, 0.0])
        total[0] += mass
        total[1] += rotary


def spring(start, end, dofs, stiffness):
    tag = next(tags)
    ops.uniaxialMaterial("Elastic", tag, float(stiffness))
    ops.element("zeroLength", tag, start, end, "-mat", *[tag] * len(dofs), "-dir", *dofs)


def ground(node, dofs, stiffness):
    tag = next(tags)
    ops.node(tag, *ops.nodeCoord(node))
    ops.fix(tag, 1, 1, 1, 1, 1, 1)
    spring(tag, node, dofs, stiffness)


def add_links():
    for directions, point, floor, *slaves in links:
        master = joint(point, floor)
        mark(resisted, [master], directions)
        for slave in [nodes_at[place] for place in rows_of(slaves, 2) if place in nodes_at]:
            if directions == 63:
                ops.rigidLink("beam", master, slave)
            else:
                ops.rigidDiaphragm(3, master, slave)
            mark(linked, [slave], directions)
            leaders[slave] = master
    for directions, *joints in equals:
        pair = [joint(*place) for place in rows_of(joints, 2)]
        mark(resisted, pair, directions)
        mark(linked, pair[1:], directions)
        ops.equalDOF(*pair, *dofs_in(directions))


def add_edge(directions, *joints):
    """
    A joint at the share s of an edge from a to b follows it by the energy k (u - (1 - s) a - s b)^2. That is three
    springs. OpenSees warns that they have a length, which does no harm.
    """
    directions &= resisted[nodes_at.get(joints[:2])]
    if not directions:
        return
    nodes = [joint(*place) for place in rows_of(joints, 2)]
    at, start, end = map(ops.nodeCoord, nodes)
    s = math.dist(start, at) / math.dist(start, end)
    u, a, b = nodes
    spring(u, a, dofs_in(directions), 1e13 * (1 - s))
    spring(u, b, dofs_in(directions), 1e13 * s)
    spring(a, b, dofs_in(directions), -1e13 * s * (1 - s))


def restrain():
    """Fixes the supports, and the directions that no member resists. A weak spring holds a free joint of bars."""
    supports = {(point, floor): directions for point, floor, directions in restraints}
    for tag, place in places.items():
        fixed = 63 & ~(resisted[tag] & active) & ~linked[tag] | supports.get(place, 0)
        if fixed:
            ops.fix(tag, *flags(fixed))
        if resisted[tag] < 8 and not (linked[tag] | fixed) & 1:
            ground(tag, [1, 2, 3], 1)


def build(floors):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for table in (nodes_at, places, masses, leaders, resisted, linked):
        table.clear()
    add_part(0, 0)
    for by_top, depth, top in zip(outriggers, depths, floors):
        if by_top[top] < 0:
            raise ValueError(f"an outrigger cannot stand at floor {top}")
        add_part(by_top[top], top - depth)
    add_links()
    for edge in edges:
        add_edge(*edge)
    for point, floor, dof, stiffness in springs:
        if (point, floor) in nodes_at:
            ground(joint(point, floor), [dof], stiffness)
    restrain()
    for tag, (mass, rotary) in masses.items():
        ops.mass(tag, mass, mass, 0.0, 0.0, 0.0, rotary)

    # The transformation method cannot follow a chain of constraints.
    stretches = -1 in masters
    has_chains = equals or any(linked[master] for master in leaders.values())
    handler = ("Penalty", 1e16, 1e16) if has_chains else ("Transformation",)
    return "UmfPack" if stretches or has_chains or edges else "ProfileSPD", handler, 3


def measure(number, value):
    """Splits a mode's kinetic energy between x and y, at each floor's centre of mass, and twist about it."""
    total = 0.0
    floors = collections.defaultdict(lambda: [0.0, 0.0, 0.0])
    for tag, (mass, rotary) in masses.items():
        x, y, _, _, _, turn = ops.nodeEigenvector(tag, number)
        total += mass * (x * x + y * y) + rotary * turn * turn
        for i, share in enumerate((1, x, y)):
            floors[places[tag][1]][i] += mass * share
    heavy = [floor for floor in floors.values() if floor[0]]
    sway, across = (sum(floor[i] ** 2 / floor[0] for floor in heavy) for i in (along, 3 - along))
    momentum = sum(floor[along] for floor in floors.values())
    return Mode(value, sway > max(across, total - sway - across), sway / total, momentum**2 / total)


def sways(values, wanted, are_all):
    """
    The eigenvalues of the modes along the load; none if more modes are needed. If they are coupled, only that with the
    most effective mass. Where x and y have one frequency the solver may mix them, which is no coupling.
    """
    modes = [measure(number, value) for number, value in enumerate(values, 1)]
    leading = [mode for mode in modes if mode.leads][:wanted]
    if len(leading) < wanted and not are_all:
        return []
    single = [mode for mode in leading if sum(abs(value / mode.value - 1) < 1e-6 for value in values) == 1]
    if not leading or any(mode.purity < 0.999 for mode in single):
        return [max(modes, key=lambda mode: mode.effective_mass).value]
    return [mode.value for mode in leading]
