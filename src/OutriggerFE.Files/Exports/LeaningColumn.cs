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
    /// Two in each storey, each with half the weight above. They stand on opposite sides of that weight's centre, at
    /// its radius of gyration, so that they soften twist as it does.
    /// </summary>
    public static LeaningColumn[] Of(Model3D model)
    {
        var floors = UserAxes.Of(model).Model.Weights;
        List<LeaningColumn> columns = [];
        for (var storey = 1; storey <= floors.Length; storey++)
        {
            var (mass, x, y, rotary) = FloorInertia.Sum(floors[(storey - 1)..]);
            if (mass > 0)
            {
                // Any bearing will do. One radian more in each storey keeps the ends apart, and off the grid lines.
                var (sin, cos) = Math.SinCos(storey);
                var radius = Math.Sqrt(rotary / mass);
                var half = mass * UnitSystem.Gravity / 2;
                columns.Add(new(storey, x + radius * cos, y + radius * sin, half));
                columns.Add(new(storey, x - radius * cos, y - radius * sin, half));
            }
        }

        return [.. columns];
    }
}
