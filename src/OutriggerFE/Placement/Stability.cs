using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Placement;

/// <summary>Refuses a placement that has no answer: it buckles, or a period lies beyond a spectrum's points.</summary>
internal static class Stability
{
    /// <summary>The response, if it has every value that was asked for.</summary>
    public static Response SolveStable(this Solver solver, double[] heights, Request request)
    {
        var response = solver.Solve(heights, request);
        if (response.IsUnstable)
        {
            throw Refusal(solver, heights);
        }

        return response.IsBeyondSpectrum ? throw BeyondSpectrum(solver.Building, response) : response;
    }

    /// <summary>The optima, unless one of them found no placement that has a value.</summary>
    public static Optimum[] RequireStable(this Solver solver, Optimum[] optima)
    {
        solver.RequireWithinSpectra(optima);
        return optima.Any(optimum => optimum.IsUnstable) ? throw Refusal(solver, null) : optima;
    }

    /// <summary>Refuses an optimum that has no value because of a spectrum's points.</summary>
    public static void RequireWithinSpectra(this Solver solver, Optimum[] optima)
    {
        if (Array.Find(optima, optimum => optimum is { IsUnstable: true, PassedOver.Beyond: > 0 }) is { } lost)
        {
            var response = solver.Solve(lost.Heights, lost.Goal.Request);
            throw response.IsBeyondSpectrum
                ? BeyondSpectrum(solver.Building, response)
                : new InputException("wherever the building stands, a period is beyond a spectrum's points.", "loads");
        }
    }

    /// <param name="solver">Of a building that buckles.</param>
    /// <param name="heights">The placement at which it does; null for all of them.</param>
    public static InputException Refusal(Solver solver, double[]? heights)
    {
        var building = solver.Building;
        var goal = new Goal(Criterion.Buckling, null);
        var factor =
            heights is null ? Search.Best(solver, goal).Value : goal.Value(solver.Solve(heights, goal.Request));
        var where = heights is null && building.FreeCount > 0 ? " wherever the outriggers stand: its best" : ": its";
        var weight = building.PDelta == 1 ? "its own weight" : Invariant($"{building.PDelta:G4} times its weight");
        return new InputException(
            $"the building buckles under {weight}{where} buckling factor is "
                + Invariant($"{factor:G4}. Stiffen it, or check the units of its mass and stiffness."),
            "p-delta"
        );
    }

    private static InputException BeyondSpectrum(Building building, Response response)
    {
        var beyond = response.Loads.First(load => load.PeriodBeyond is not null);
        var period = beyond.PeriodBeyond!.Value;
        var (shortest, longest) = beyond.Load.Spectrum!.Range;
        var floors = response.Heights.Where(double.IsFinite)
            .Select(height => $"storey {building.Storeys.NearestFloor(height)}");
        var place = floors.Any() ? $"with outriggers at {string.Join(" and ", floors)}" : "with no outriggers";
        var fix = period < shortest ? "Add a point at 0 s" : "Add a point at a longer period";
        return new InputException(
            Invariant($"{place}, a mode has the period {period:G4} s, and the spectrum runs from {shortest:G4} s to ")
                + Invariant($"{longest:G4} s. It is never extrapolated. {fix}."),
            $"loads.{beyond.Load.Name}.spectrum"
        );
    }
}
