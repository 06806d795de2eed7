using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>
/// The limits that hold under earthquake records: those on drift, storey drift and base shear that name no load. Every
/// record must keep to them, so each is checked against the record with the highest peak.
/// </summary>
internal static class RecordLimits
{
    private static readonly Criterion[] Checked = [Criterion.Drift, Criterion.StoreyDrift, Criterion.BaseShear];

    public static Limit[] Of(Building building) =>
        [.. building.Limits.Where(limit => limit.Load is null && Checked.Contains(limit.Criterion))];

    /// <summary>Of the only placement, or of that with the least utilisation. Null if no limit holds.</summary>
    public static Verdict? Judge(HistoryResult history, EarthquakeSolver solver)
    {
        var limits = Of(history.Building);
        if (limits.Length == 0)
        {
            return null;
        }

        Verdict At(PlacementPeaks peaks)
        {
            CheckedLimit Check(Limit limit)
            {
                var worst = Enumerable.Range(0, history.Records.Count).MaxBy(i => peaks.Peak(limit.Criterion, i));
                var peak = peaks.Peak(limit.Criterion, worst);
                return new(new Goal(limit.Criterion, worst), peak, limit.Value, peak / limit.Value);
            }

            return new(history.Cases, [.. peaks.Heights], Array.ConvertAll(limits, Check))
            {
                IsUnstable = peaks.IsUnstable,
            };
        }

        Verdict[] stable = [.. history.Placements.Select(At).Where(verdict => !verdict.IsUnstable)];
        var best = stable.MinBy(verdict => verdict.Utilisation)!;
        CheckedLimit Located(CheckedLimit check) =>
            check.Goal is { Criterion: var criterion, Load: { } record } && criterion == Criterion.StoreyDrift
                ? check with { Storey = solver.StoreyOfPeakDrift(best.Heights, record) }
                : check;

        best = best with { Checks = Array.ConvertAll(best.Checks, Located) };
        if (history.Placements.Count == 1)
        {
            return best;
        }

        var storeys = history.Building.Storeys;
        var outriggers = history.Building.Outriggers;
        var passing = Array.FindAll(stable, verdict => verdict.Passes);
        int[] Floors(int i) => [.. passing.Select(at => storeys.NearestFloor(at.Heights[i])).Distinct().Order()];
        var free = Enumerable.Range(0, outriggers.Count).Where(i => outriggers[i].IsFree);
        return best with { BestFor = Verdict.Goal, Floors = new([.. free.Select(Floors)], IsComplete: true) };
    }
}
