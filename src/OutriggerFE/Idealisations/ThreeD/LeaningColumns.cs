using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Units;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// The weight of a 3D model, leaning on each storey with each mass where it stands. For the masses above a storey, with
/// the sum m and the rotary inertia J about their centre, that is m g/h against the centre's drift in x and in y, and
/// J g/h against the storey's twist.
/// </summary>
internal static class LeaningColumns
{
    public static GeometricStiffness[] Of(Mesh3D mesh)
    {
        FloorInertia[] floors = [.. mesh.Model.Floors.Skip(1).Select(floor => floor.Weight)];
        var above = floors[^1] with { Mass = 0, Rotary = 0 };
        List<GeometricStiffness> columns = [];
        for (var storey = floors.Length; storey >= 1; storey--)
        {
            above = FloorInertia.Sum([above, floors[storey - 1]]);
            var perMass = UnitSystem.Gravity / mesh.Model.Storeys.HeightOf(storey);
            foreach (var direction in Mode3D.Directions)
            {
                var head = MotionOf(above, mesh.Masters[storey], direction);
                var foot = MotionOf(above, mesh.Masters[storey - 1], direction);
                var stiffness = perMass * (direction == Direction.Rz ? above.Rotary : above.Mass);
                Term[] drift = [.. head, .. foot.Select(term => term with { Factor = -term.Factor })];
                columns.Add(GeometricStiffness.OfDrift(stiffness, drift));
            }
        }

        return [.. columns];
    }

    private static Term[] MotionOf(FloorInertia centre, Node master, Direction direction) =>
        master.RigidMotion(master.Position with { X = centre.X, Y = centre.Y }, direction);
}
