using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Earthquakes;

/// <summary>A building's peak responses to records, at one placement or at every one.</summary>
internal static class History
{
    private static readonly Criterion[] Traced =
        [Criterion.Drift, Criterion.BaseShear, Criterion.OverturningMoment, Criterion.RoofAcceleration];

    /// <param name="building">With its own loads.</param>
    /// <param name="solver">For that building.</param>
    /// <param name="heights">Of all the outriggers; null for every placement on the floors.</param>
    /// <param name="progress">Of the sweep.</param>
    public static HistoryResult Of(
        Building building,
        EarthquakeSolver solver,
        double[]? heights,
        IProgress<double>? progress = null
    )
    {
        // The load cases after the records are their mean and their envelope. One record is its own envelope.
        var cases = Enumerable.Range(solver.Records.Count, Math.Min(solver.Records.Count, 2));
        Goal[] goals = [.. cases.SelectMany(load => solver.Criteria.Select(criterion => new Goal(criterion, load)))];
        var request = Request.Criteria(solver.Building);
        PlacementPeaks Keep(Response response) => new(solver.Criteria, response);

        PlacementPeaks[] placements;
        Optimum[] optima;
        if (heights is not null)
        {
            var response = solver.Solve(heights, request);
            placements = [Keep(response)];
            optima = Array.ConvertAll(goals, goal => Optimum.Only(goal, response, solver.NeedsFloors));
        }
        else
        {
            var summary = new SweepSummary(Floors(solver), goals, null);
            var batches = summary.Gather(solver, request, () => new Kept<PlacementPeaks>(Keep), progress);
            placements = [.. batches.SelectMany(batch => batch.Items)];
            optima = [.. summary.Envelopes.Select(envelope => FloorSearch.Read(envelope, proven: true))];
        }

        if (double.IsNaN(optima[0].Value))
        {
            throw Stability.Refusal(solver.Statics.Solver, heights);
        }

        var history = new HistoryResult(building, solver) { Placements = placements, Best = optima };
        history.Series = Series(solver, [.. history.Lead.Heights]);
        return history;
    }

    /// <summary>Every placement, if they are not too many.</summary>
    public static PlacementGrid Floors(EarthquakeSolver solver) =>
        solver.Statics.Floors().Limited(InputLimits.KeptPlacements, "Name one placement");

    private static TimeSeries[] Series(EarthquakeSolver solver, double[] heights)
    {
        Criterion[] traced = [.. Traced.Intersect(solver.Criteria)];
        var modes = solver.ModesAt(heights, Enumerable.Range(1, solver.Building.Storeys.Count))!;
        return Workers.Map(solver.Records, record =>
        {
            var (peaks, count) = modes.Follow(record, solver.Damping);
            var followed = record with { Accelerations = [.. Enumerable.Range(0, count + 1).Select(record.At)] };
            int[] indices = Array.ConvertAll(traced, criterion => Array.IndexOf(solver.Criteria, criterion));
            var values = Array.ConvertAll(traced, _ => new double[count + 1]);
            foreach (var (sample, results) in modes.Series(followed, solver.Damping).Index())
            {
                for (var i = 0; i < indices.Length; i++)
                {
                    values[i][sample] = results[indices[i]];
                }
            }

            var byCriterion = traced.Zip<Criterion, IReadOnlyList<double>>(values).ToDictionary();
            return new TimeSeries(followed, byCriterion, [record.Peak, .. peaks[solver.Criteria.Length..]]);
        });
    }
}
