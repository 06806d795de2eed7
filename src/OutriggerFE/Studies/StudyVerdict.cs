using OutriggerFE.Analyses;

namespace OutriggerFE.Studies;

/// <summary>The case with the fewest outriggers that passes, among cases that differ only in their count.</summary>
/// <param name="Cases">Their rows, from the fewest outriggers up.</param>
internal sealed record FewestOutriggers(StudyRow[] Cases)
{
    /// <summary>Null if none passes.</summary>
    public StudyRow? Row => Array.Find(Cases, row => row.Verdict!.Passes);

    /// <summary>The smaller counts that failed, although not every placement on the floors was tried.</summary>
    public int[] Unproven =>
        [
            .. Cases.TakeWhile(row => row != Row)
                .Where(row => row.Best.Proven == false)
                .Select(row => row.Building.FreeCount),
        ];
}

/// <summary>A study against the limits, by its first method. It passes if any case does.</summary>
/// <param name="Rows">For each case, the optimum of the first goal.</param>
/// <param name="Lead">The case with the fewest outriggers that passes, or else that with the least utilisation.</param>
/// <param name="Verdict">Of that case, with its floors that pass.</param>
/// <param name="Fewest">For each value of any other parameter. Empty unless the count of outriggers varies.</param>
internal sealed record StudyVerdict(StudyRow[] Rows, StudyRow Lead, Verdict Verdict, FewestOutriggers[] Fewest)
{
    /// <summary>Null if no row has a verdict.</summary>
    public static StudyVerdict? Of(Study study, StudyRow[] all, Func<StudyRow, PreparedMethod> prepare)
    {
        var method = Array.Find(all, row => row.Verdict is not null)?.Method;
        var rows = Array.FindAll(all, row => row.Verdict is not null && row.Method == method);
        if (rows.Length == 0)
        {
            return null;
        }

        var lead = rows.OrderBy(row => row.Verdict!.Passes ? row.Building.FreeCount : int.MaxValue)
            .ThenBy(row => row.Verdict!.Governing?.Ratio ?? double.PositiveInfinity)
            .First();
        var verdict = lead.Verdict!;
        if (verdict.Floors is null && lead.Building.FreeCount > 0)
        {
            verdict = verdict with { Floors = PassingFloors.Of(prepare(lead), verdict.Heights) };
        }

        string Others(StudyRow row) => string.Join(' ', row.Case.At.Where((_, p) => !study.Parameters[p].IsCount));
        var fewest = rows.OrderBy(row => row.Building.FreeCount)
            .GroupBy(Others, (_, alike) => new FewestOutriggers([.. alike]));
        return new(rows, lead, verdict, study.Parameters.Any(parameter => parameter.IsCount) ? [.. fewest] : []);
    }
}
