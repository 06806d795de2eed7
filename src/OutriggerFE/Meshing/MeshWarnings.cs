using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>Where the mesh of a 3D model is likely to mislead.</summary>
internal static class MeshWarnings
{
    // A wall or a brace lies along the load if the cosine of its angle to the load is above this.
    private const double Along = 0.25;

    public static IEnumerable<Fault?> Of(Model3D model) =>
        [.. model.Warnings, .. NearMisses.Of(model), WallsAcrossLoad(model)];

    /// <summary>
    /// An outrigger's wall that meets walls across the load bends them about their weak axis. That is a local
    /// bending, which a shell as high as a storey cannot follow.
    /// </summary>
    private static Fault? WallsAcrossLoad(Model3D model)
    {
        bool IsAlongLoad(Member member)
        {
            var run = (model.Position(member.Joints[1]) - model.Position(member.Joints[0])) with { Z = 0 };
            return Math.Abs(run.X) > Along * run.Length;
        }

        var armWalls = model.Groups.SelectMany(group => group.Anywhere(model.Storeys.Count))
            .Where(member => member is Panel && IsAlongLoad(member));
        HashSet<int> armPoints = [.. armWalls.SelectMany(wall => wall.Joints).Select(joint => joint.Point)];

        var met = model.Members.OfType<Panel>()
            .Where(wall => armPoints.Contains(wall.First) || armPoints.Contains(wall.Second))
            .Select(wall => wall.Storey);
        var braced = model.Members.Where(member => member is Panel or Brace && IsAlongLoad(member))
            .SelectMany(member => member.Storeys());
        int[] storeys = [.. met.Except(braced).Order()];
        if (storeys.Length == 0)
        {
            return null;
        }

        return new Fault(
            $"in {(storeys.Length == 1 ? "storey" : "storeys")} {Prose.Floors(storeys, "and")} no wall lies along the "
                + "load, so an outrigger's wall bends the walls that it meets about their weak axis. The mesh is too "
                + "coarse for that, and drifts can be a fifth off. Refine it, as with 'mesh: 0.5 m' under tower",
            "outriggers"
        );
    }
}
