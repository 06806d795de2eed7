using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Exports;

/// <summary>A pin-ended column, one storey high, by which another program gets P-delta.</summary>
/// <param name="Storey">From 1.</param>
/// <param name="X">In the user's plan, m.</param>
/// <param name="Y">In the user's plan, m.</param>
/// <param name="Weight">What it carries, without the P-delta factor, N.</param>
internal sealed record LeaningColumn(int Storey, double X, double Y, double Weight)
{
    /// <summary>
    /// In each storey they share the weight above. They stand round that weight's centre, at its radius of gyration,
    /// so that they soften twist as it does.
    /// </summary>
    /// <param name="model">In the user's own axes.</param>
    public static LeaningColumn[] Of(Model3D model)
    {
        // A floor that stretches takes their forces at its joints. Columns that run straight up pass most of that on.
        var count = model.HasRigidFloors ? 2 : 4;
        List<LeaningColumn> columns = [];
        for (var storey = 1; storey <= model.Storeys.Count; storey++)
        {
            var (mass, x, y, rotary) = FloorInertia.Sum([.. model.Floors.Skip(storey).Select(floor => floor.Weight)]);

            // On rigid floors, one radian more in each storey keeps the ends apart, and off the grid lines.
            var bearing = model.HasRigidFloors ? storey : Math.PI / 4;
            for (var i = 0; i < count && mass > 0; i++)
            {
                var (sin, cos) = Math.SinCos(bearing + i * Math.Tau / count);
                var radius = Math.Sqrt(rotary / mass);
                columns.Add(new(storey, x + radius * cos, y + radius * sin, mass * UnitSystem.Gravity / count));
            }
        }

        return [.. columns];
    }

    /// <summary>The joint that it moves with on a floor: a rigid floor's master, or else the nearest.</summary>
    public Joint JointOn(Model3D model, int floor) => model.NearestOn(model.Floors[floor], new PlanXY(X, Y));
}
