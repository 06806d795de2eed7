using OutriggerFE.Fem;
using OutriggerFE.Fem.Modes;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations;

/// <summary>The modes of a plane model, all of which sway along x.</summary>
internal static class SwayModes
{
    /// <summary>
    /// Adds as many as the response asks for. The function gives the floors' sway in a deflected shape.
    /// </summary>
    public static Response WithModes(this Response response, Equations equations, Func<Solution, double[]> sway)
    {
        ModeShape Describe(Mode mode) =>
            new(
                mode.Frequency,
                "x",
                ModeShape.Normalised(sway(mode.Shape)),
                mode.MassRatio(Direction.Ux),
                mode.Residual
            );

        var modes = response.Request.Modes > 0 ? equations.LowestModes(response.Request.Modes) : [];
        return response with
        {
            Frequencies = [.. modes.Select(mode => mode.Frequency)],
            Modes = response.Request.Detail ? [.. modes.Select(Describe)] : [],
        };
    }
}
