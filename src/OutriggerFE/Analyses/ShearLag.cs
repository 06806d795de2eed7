using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>
/// A column's distance from its face's centre line, its tension, and its tension if sections stayed plane.
/// </summary>
internal readonly record struct FaceColumn(double Along, double Force, double Plane);

/// <summary>The column forces of one storey under one load, along the windward flange and one web.</summary>
internal sealed record ShearLag(string Load, int Storey, FaceColumn[] Flange, FaceColumn[] Web)
{
    public double CornerToMiddle => Flange[0].Force / Flange[Flange.Length / 2].Force;

    public static ShearLag Of(Model3D model, LoadResponse response, int storey)
    {
        var points = model.Points;
        var forces = response.ColumnForces[storey - 1];

        // Plane sections share the same moment in proportion to EA x. A column on the neutral axis has only rounding.
        var stiffness = new double[points.Count];
        foreach (
            var column in model.Members.OfType<Frame>().Where(f => f.Start.Floor == storey - 1 && f.End.Floor == storey)
        )
        {
            stiffness[column.Start.Point] += column.IsCore ? 0 : column.Material.E * column.Section.Area;
        }

        var centre =
            model.Mirrors?.Centre.X ?? stiffness.Zip(points, (ea, point) => ea * point.X).Sum() / stiffness.Sum();
        double[] arms = [.. points.Select((point, i) => stiffness[i] > 0 ? Math.Round(point.X - centre, 9) : 0)];
        var curvature =
            forces.Zip(arms, (force, x) => force * x).Sum() / stiffness.Zip(arms, (ea, x) => ea * x * x).Sum();
        FaceColumn At(int i, double along) =>
            new(along, arms[i] == 0 ? 0 : forces[i], curvature * stiffness[i] * arms[i]);
        return new ShearLag(
            response.Load.Name,
            storey,
            Array.ConvertAll(model.Flange, i => At(i, points[i].Y)),
            Array.ConvertAll(model.Web, i => At(i, points[i].X))
        );
    }
}
