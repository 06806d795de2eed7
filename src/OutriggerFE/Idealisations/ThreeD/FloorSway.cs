using System.Runtime.CompilerServices;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Turns the motions of the floors' masters into sways and storey drifts.</summary>
internal static class FloorSway
{
    /// <summary>
    /// A storey's drift is taken on the vertical line through the master of its top floor (ASCE 7, 12.8.6). Between
    /// masters that stand apart in plan, a difference of sways would count the twist of the whole building below.
    /// </summary>
    /// <param name="mesh">Whose floors they are.</param>
    /// <param name="motions">From the first floor up: all in x, then any in y, then any twists.</param>
    /// <returns>The sways from the base, and the drifts unless they are the differences of those.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double[] Sway, double[]? Drifts) Of(Mesh3D mesh, ReadOnlySpan<double> motions)
    {
        var floors = mesh.Model.Storeys.Count;
        double[] sway = [0, .. motions[..floors]];
        if (!mesh.AreMastersOffset)
        {
            return (sway, null);
        }

        var drifts = new double[floors];
        for (var storey = 1; storey <= floors; storey++)
        {
            var offset = mesh.Masters[storey].Position.Y - mesh.Masters[storey - 1].Position.Y;
            var twistBelow = storey == 1 ? 0 : motions[2 * floors + storey - 2];
            var swayBelow = sway[storey - 1] - offset * twistBelow;
            drifts[storey - 1] = (sway[storey] - swayBelow) / mesh.Model.Storeys.HeightOf(storey);
        }

        return (sway, drifts);
    }
}
