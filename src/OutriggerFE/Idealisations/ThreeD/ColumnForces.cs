using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Reads the axial forces in a 3D model's columns.</summary>
internal static class ColumnForces
{
    /// <summary>The tension in a storey, by plan point.</summary>
    public static double[] InStorey(Mesh3D mesh, int storey, Solution solution)
    {
        var forces = new double[mesh.Model.Points.Count];
        foreach (var column in mesh.Columns[storey - 1])
        {
            forces[column.Point] += column.Tension(solution);
        }

        return forces;
    }

    /// <summary>That in the first storey's windward row, from corner to corner.</summary>
    public static double[] InFlange(Mesh3D mesh, Solution solution)
    {
        var forces = mesh.Model.HasFlange ? InStorey(mesh, 1, solution) : [];
        return Array.ConvertAll(mesh.Model.Flange, point => forces[point]);
    }

    /// <summary>
    /// Of every column that can govern. In a symmetric model, three quarters of the plan mirror the first.
    /// </summary>
    public static double[] Stresses(Mesh3D mesh, Solution solution)
    {
        List<double> stresses = [];
        foreach (var column in mesh.Columns.SelectMany(storey => storey))
        {
            var at = column.Point;
            if (
                mesh.Model.Mirrors is not { } mirrors
                    || (at <= mirrors.InX[at] && at <= mirrors.InY[at] && at <= mirrors.InX[mirrors.InY[at]])
            )
            {
                stresses.Add(column.Tension(solution) / column.Area);
            }
        }

        return [.. stresses];
    }

    /// <summary>The columns' moment over their spread: what a stick's windward columns would carry.</summary>
    public static double AsInStick(Mesh3D mesh, int storey, double[] tensions)
    {
        var model = mesh.Model;
        int[] outside =
            [.. mesh.Columns[storey - 1].Select(c => c.Point).Where(i => !model.Points[i].IsOnCore).Distinct()];
        var arms = Array.ConvertAll(outside, point => model.Points[point].X - model.CoreAxis);
        var spread = arms.Append(0).Max() - arms.Append(0).Min();
        var moment = -outside.Zip(arms, (point, arm) => tensions[point] * arm).Sum();
        return spread > 0 ? moment / spread : 0;
    }
}
