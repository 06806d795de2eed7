using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Meshing;

namespace OutriggerFE.Slabs;

/// <summary>The slab of one floor, on joints.</summary>
/// <param name="Plates">Its elements.</param>
/// <param name="Areas">The tributary area of each of its joints.</param>
/// <param name="Links">By which its edge holds the members that stand outside it.</param>
internal sealed record SlabMesh(Plate[] Plates, (Joint Joint, double Area)[] Areas, Dictionary<Joint, JointLink> Links)
{
    /// <summary>See <see cref="ElementSize.Least"/>.</summary>
    public double LeastSide { get; private init; }

    /// <summary>By floor. Floors with one outline and one plan of members share their cells.</summary>
    /// <param name="model">Its floors say which have slabs.</param>
    /// <param name="grid">Takes the slabs' joints.</param>
    /// <param name="ofMembers">The joints of the members, and of the outriggers on any floor.</param>
    public static Dictionary<int, SlabMesh> All(DrawnModel model, JointGrid grid, IEnumerable<Joint> ofMembers)
    {
        FloorObject[] floors = [.. model.Floors.Where(floor => floor.Slab is not null)];
        if (floors.Length == 0)
        {
            return [];
        }

        var size = ElementSize.Of(model.MeshSize, model.ToStoreys()).Graded(model.Outriggers.Any(one => one.HasWalls));
        PlanXY[] ends = [.. model.Outriggers.SelectMany(outrigger => outrigger.Ends)];
        if (floors.Sum(floor => floor.Outline.Area) / size.Length / size.Length > InputLimits.ImportJoints)
        {
            throw JointGrid.TooLarge(model);
        }

        var byFloor = ofMembers.Where(grid.IsOnFloor).Distinct()
            .ToLookup(joint => joint.Floor, joint => PlanXY.Under(grid[joint]));
        List<(FloorOutline Outline, HashSet<PlanXY> Members, SlabCells Cells)> known = [];
        SlabCells CellsOf(FloorObject floor)
        {
            var members = byFloor[floor.Level];
            var cells = known.FindLast(
                other => other.Outline.IsSameAs(floor.Outline) && other.Members.SetEquals(members)
            ).Cells;
            if (cells is null)
            {
                cells = new SlabCells(floor.Outline, [.. members], ends, size);
                known.Add((floor.Outline, [.. members], cells));
            }

            return cells;
        }

        return floors.ToDictionary(
            floor => floor.Level,
            floor => Of(floor, CellsOf(floor), grid, model.Levels[floor.Level].Z) with { LeastSide = size.Least!.Value }
        );
    }

    /// <summary>The master's motions: the mean sway over the area, and the twist that fits best.</summary>
    public JointConstraint[] Mean(Joint master, JointGrid grid)
    {
        var area = Areas.Sum(at => at.Area);
        return MeanMotion.Of(master, Array.ConvertAll(Areas, at => (at.Joint, at.Area / area)), grid);
    }

    private static SlabMesh Of(FloorObject floor, SlabCells cells, JointGrid grid, double z)
    {
        var parts = floor.Parts.OrderByDescending(part => part.IsDropPanel)
            .Select(part => (part.Section, Shape: Polygon.Of(part.Corners)))
            .ToArray();
        Joint At(PlanXY point) => grid.At(point.At(z));

        Plate Element(PlanXY[] cell)
        {
            var own = Array.Find(parts, part => part.Shape.Surrounds(SlabCells.Middle(cell).At(z))).Section;
            var (thickness, material, behaviour) = own ?? floor.Slab!;
            return new Plate(Array.ConvertAll(cell, At), IsWall: false, thickness, material)
            {
                Behaviour = behaviour,
                IsLevel = true,
                Source = Slab.Key,
            };
        }

        var links = cells.Outside.Select(pair => (Joint: At(pair.Key), Holder: At(pair.Value)))
            .Where(link => link.Joint != link.Holder)
            .ToDictionary(link => link.Joint, link => new JointLink(link.Holder, Direction.PlaneXY));

        // Points within the model's tolerance are one joint, which can leave a cell with fewer corners.
        var plates = cells.Cells.Select(Element)
            .Select(
                plate => plate.Corners.Distinct().Count() < plate.Corners.Length
                    ? plate with { Corners = [.. plate.Corners.Distinct()] }
                    : plate
            )
            .Where(plate => plate.Corners.Length > 2);
        return new SlabMesh([.. plates], [.. cells.Areas.Select(point => (At(point.Key), point.Value))], links);
    }
}
