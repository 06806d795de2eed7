using System.Runtime.CompilerServices;
using OutriggerFE.Methods;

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
    /// <param name="response">Receives them.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(Mesh3D mesh, ReadOnlySpan<double> motions, LoadResponse response)
    {
        var floors = mesh.Model.Storeys.Count;
        var sway = response.Sway;
        sway[0] = 0;
        motions[..floors].CopyTo(sway.AsSpan(1));
        response.RoofDrift = sway[^1];
        if (!mesh.AreMastersOffset)
        {
            return;
        }

        var drifts = response.OwnDrifts ??= new double[floors];
        for (var storey = 1; storey <= floors; storey++)
        {
            var offset = mesh.Masters[storey].Position.Y - mesh.Masters[storey - 1].Position.Y;
            var twistBelow = storey == 1 ? 0 : motions[2 * floors + storey - 2];
            var swayBelow = sway[storey - 1] - offset * twistBelow;
            drifts[storey - 1] = (sway[storey] - swayBelow) / mesh.Model.Storeys.HeightOf(storey);
        }
    }
}
