using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Studies;

/// <summary>Something that a study varies, with its values as they were written and in SI.</summary>
/// <param name="Key">As the user typed it.</param>
/// <param name="Label">For headings and axes, with its unit.</param>
/// <param name="Values">In the order given.</param>
internal sealed record Parameter(string Key, string Label, IReadOnlyList<(double Written, double SI)> Values);

/// <summary>The building at one index into each parameter's values.</summary>
internal sealed record StudyCase(int[] At, Building Building);

/// <summary>A paper's design chart: what was assumed to redraw it, and its points of the parameter and x/H.</summary>
internal sealed record PublishedChart(string Name, string Title, string? Note, (double X, double Y)[] Points);

/// <summary>Some parameters, and the building at every combination of their values.</summary>
internal sealed record Study(IReadOnlyList<Parameter> Parameters, IReadOnlyList<StudyCase> Cases)
{
    /// <summary>An index into each of some lists, in every combination. The last changes fastest.</summary>
    public static IEnumerable<int[]> Combinations(IEnumerable<int> counts)
    {
        IEnumerable<int[]> combinations = [[]];
        foreach (var count in counts)
        {
            combinations = combinations.SelectMany(at => Enumerable.Range(0, count).Select(int[] (i) => [.. at, i]));
        }

        return combinations;
    }

    /// <summary>Of <see cref="Solve"/>, judged by its first, middle and last cases.</summary>
    public Workload Work(IReadOnlyList<Method> methods, SolverOptions options, IReadOnlyList<Goal> goals)
    {
        StudyCase[] sample = [Cases[0], Cases[Cases.Count / 2], Cases[^1]];
        var work = Workload.Sum(
            from point in sample
            from method in methods
            where method.Supported(point.Building, goals).Length > 0
            select new PreparedMethod(method, point.Building, options).WorkOfSearch(goals)
        );
        return work with { Seconds = work.Seconds * Cases.Count / sample.Length };
    }

    /// <summary>Each method's optima in each case. A method that applies to no case is refused.</summary>
    public StudyResult Solve(
        IReadOnlyList<Method> methods,
        SolverOptions options,
        IReadOnlyList<Goal> goals,
        bool withCurves = false,
        IProgress<double>? progress = null
    )
    {
        foreach (var method in methods.Where(method => Cases.All(c => method.Supported(c.Building, goals) is [])))
        {
            method.Require(Cases[^1].Building, goals);
        }

        StudyRow[] Rows((StudyCase Case, Method Method) job)
        {
            if (job.Method.Supported(job.Case.Building, goals) is not [_, ..] supported)
            {
                return [];
            }

            var method = new PreparedMethod(job.Method, job.Case.Building, options);
            var optima = method.BestOrUnstable(supported, new SearchOptions())
                .Select(best => withCurves ? method.WithCurve(best) : best);
            double[] values = [.. Parameters.Zip(job.Case.At, (parameter, i) => parameter.Values[i].SI)];
            return
            [
                .. optima.Select(best => new StudyRow(job.Case, values, method.Run, best with { Envelope = null })),
            ];
        }

        var gaps =
            from method in methods
            from reason in Cases.Select(point => method.OutOfScope(point.Building)).OfType<string>().Distinct()
            select $"{method.Name} is left out where it does not apply: {reason}";
        var rows = progress.Map([.. Cases.SelectMany(point => methods.Select(method => (point, method)))], Rows);
        return new StudyResult(this, [.. rows.SelectMany(some => some)], [.. gaps]);
    }
}
