using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>
/// The limits that hold under earthquake records: those on drift, storey drift and base shear that name no load. Every
/// record must keep to them, so they are checked against the envelope.
/// </summary>
internal static class RecordLimits
{
    private static readonly Criterion[] Checked = [Criterion.Drift, Criterion.StoreyDrift, Criterion.BaseShear];

    public static Limit[] Of(Building building) =>
        [.. building.Limits.Where(limit => limit.Load is null && Checked.Contains(limit.Criterion))];

    /// <summary>Of the only placement, or of that with the least utilisation. Null if no limit holds.</summary>
    public static Verdict? Judge(HistoryResult history)
    {
        var limits = Of(history.Building);
        if (limits.Length == 0)
        {
            return null;
        }

        // The load cases are the records, their mean and their envelope. One record is its own envelope.
        var load = history.Records.Count == 1 ? 0 : history.Records.Count + 1;
        Verdict At(PlacementPeaks peaks)
        {
            CheckedLimit Check(Limit limit)
            {
                var peak = peaks.Envelope(limit.Criterion);
                return new(new Goal(limit.Criterion, load), peak, limit.Value, peak / limit.Value);
            }

            return new(history.Cases, [.. peaks.Heights], Array.ConvertAll(limits, Check))
            {
                IsUnstable = peaks.IsUnstable,
            };
        }

        Verdict[] stable = [.. history.Placements.Select(At).Where(verdict => !verdict.IsUnstable)];
        var best = stable.MinBy(verdict => verdict.Utilisation)!;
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
