using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Analyses;

/// <summary>What a reader must know of the placement that a result rests on, and that only a solution shows.</summary>
internal static class PlacementRemarks
{
    // Under this buckling factor P-delta can add over a tenth to the drift.
    private const double LowBucklingFactor = 10;

    /// <summary>Of a search's best placement.</summary>
    public static Remarks Of(PreparedMethod method, double[] heights)
    {
        var loads = method.Building.Loads;
        int[] spectra = [.. Enumerable.Range(0, loads.Count).Where(load => loads[load].Spectrum is not null)];
        var isSolved = spectra.Length > 0 && !method.Method.IsFormula;
        return isSolved ? OfSpectra(method.Solver.Solve(heights, new Request(spectra))) : Remarks.None;
    }

    /// <summary>Of a placement that was solved in full.</summary>
    public static Remarks Of(PreparedMethod method, Response response) =>
        Remarks.All(Gravity(method, response), Modes(response), OfSpectra(response));

    private static Remarks OfSpectra(Response response) =>
        Remarks.All(
            from load in response.Loads
            where load.Load.Spectrum is not null && double.IsFinite(load.RoofDrift)
            select load.Load.Spectrum!.RemarksAt(load.LongestPeriod)
                .Select(remark => remark with { Key = $"loads.{load.Load.Name}" })
        );

    private static Remarks Modes(Response response)
    {
        var found = response.Modes.Count;
        var asked = response.Request.Modes;
        return !response.IsCoupled && found > 0 && found < asked
            ? Remarks.OfNotes($"only {found} of the {asked} modes exist, as this mesh has too few masses for more.")
            : Remarks.None;
    }

    /// <summary>Where P-delta is left out although the buckling factor is low.</summary>
    private static Remarks Gravity(PreparedMethod method, Response response)
    {
        var factor = response.BucklingFactor;
        if (method.Building.PDelta > 0 || !(factor < LowBucklingFactor))
        {
            return Remarks.None;
        }

        var where = method.Building.System.LoadAxis is null ? "" : " in the building's weakest direction";
        var effect = factor > 1 ? AddedDrift(method, response) : ": the building would buckle under its own weight";
        return Remarks.OfNotes(
            Invariant($"the buckling factor{where} is {factor:G3}, which is under {LowBucklingFactor}{effect}. ")
                + "These results leave that out; 'p-delta: true' takes it in."
        );
    }

    // The weakest direction need not be the load's, so the drift is solved again and not taken from the factor.
    private static string AddedDrift(PreparedMethod method, Response response)
    {
        var softened = method.Method.Prepare(method.Building with { PDelta = 1 }, method.Options)
            .Solve(response.Heights, new Request(response.Request.Loads));
        var added = softened.Loads.Zip(response.Loads, (with, without) => with.RoofDrift / without.RoofDrift - 1);
        var (index, most) = added.Index().DefaultIfEmpty().MaxBy(load => load.Item);
        return most > 0
            ? Invariant(
                $": gravity would add {100 * most:0.0} % to the roof drift under {response.Loads[index].Load.Name}"
            )
            : ", so gravity softens it";
    }
}
