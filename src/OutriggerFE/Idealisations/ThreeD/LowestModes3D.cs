using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Finds the lowest modes of a whole 3D mesh, and picks those along the load.</summary>
internal static class LowestModes3D
{
    private const int InAnyDirection = 6;

    /// <summary>Adds as many as the response asks for.</summary>
    public static Response WithModes(this Response response, PlacedMesh placed)
    {
        var request = response.Request;
        var inAny = request.Detail ? InAnyDirection : 0;
        var modes = placed.Classes.Length > 0
            ? ByClass(placed, request.Modes, inAny)
            : OfWhole(placed, response.Heights, request.Modes, inAny);
        Mode3D[] inX = [.. modes.Where(mode => mode.Direction == Direction.Ux).Take(request.Modes)];

        // Where sway and twist are coupled, only the mode with the most mass along the load stands for the sway.
        var isCoupled = inX.Length == 0 || inX.Any(mode => mode.Purity < Mode3D.Pure);
        if (isCoupled)
        {
            inX = [modes.MaxBy(mode => mode.Mode.MassRatio(Direction.Ux))! with { Direction = Direction.Ux }];
        }

        return response with
        {
            IsCoupled = isCoupled,
            Frequencies = Array.ConvertAll(inX, mode => mode.Mode.Frequency),
            Modes = request.Detail ? Array.ConvertAll(inX, mode => mode.Describe()) : [],
            AllModes = [.. modes.Take(inAny).Select(mode => mode.Describe())],
        };
    }

    /// <summary>Ascending: at least so many of the lowest modes in x, and in any direction.</summary>
    private static Mode3D[] ByClass(PlacedMesh placed, int inX, int inAny)
    {
        Mode3D[] Modes(int symmetry)
        {
            var direction = Symmetry.All[symmetry].Direction;
            var count = direction == Direction.Ux ? Math.Max(inX, inAny) : inAny;
            var modes = placed.Classes[symmetry].LowestModes(count);
            return [.. modes.Select(mode => new Mode3D(mode, placed.Mesh, direction, Purity: 1))];
        }

        // Of two modes with one frequency, that in x comes first however they are rounded.
        var byClass = Workers.Map([.. Enumerable.Range(0, inAny > 0 ? placed.Classes.Length : 1)], Modes);
        var all = byClass.SelectMany(
            (modes, i) => modes.Select(mode => (Mode: mode, Rank: (1 + 1e-8 * i) * mode.Mode.Frequency))
        );
        return [.. all.OrderBy(entry => entry.Rank).Select(entry => entry.Mode)];
    }

    /// <summary>
    /// The lowest modes, and enough that no higher mode can have more mass along x than the best of them.
    /// </summary>
    private static Mode3D[] OfWhole(PlacedMesh placed, double[] heights, int inX, int inAny)
    {
        var floors = placed.Mesh.Model.Inertias(heights);
        for (var count = Math.Max(3 * inX, inAny); ; count *= 2)
        {
            Mode3D[] modes =
                [.. placed.Equations.LowestModes(count).Select(mode => Mode3D.Classify(mode, placed.Mesh, floors))];
            var ratios = Array.ConvertAll(modes, mode => mode.Mode.MassRatio(Direction.Ux));
            var hasSway = modes.Count(mode => mode.Direction == Direction.Ux) >= inX;
            if (modes.Length < count || (hasSway && ratios.Max() >= 1 - ratios.Sum()))
            {
                return modes;
            }
        }
    }
}
