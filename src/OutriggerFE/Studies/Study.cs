using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Slabs;

namespace OutriggerFE.Studies;

/// <summary>Something that a study varies, with its values as they were written and in SI.</summary>
/// <param name="Key">As the user typed it.</param>
/// <param name="Label">For headings and axes, with its unit.</param>
/// <param name="Values">In the order given.</param>
internal sealed record Parameter(string Key, string Label, IReadOnlyList<(double Written, double SI)> Values)
{
    /// <summary>Whether it is the count of free outriggers.</summary>
    public bool IsCount => Key.Equals(Dimensionless.Count, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The building at one index into each parameter's values.</summary>
internal sealed record StudyCase(int[] At, Building Building)
{
    /// <summary>Whether there is room for its outriggers. If not, it is left out.</summary>
    public bool Fits { get; private init; } = true;

    /// <summary>Refuses a building with faults, but for a varied count of outriggers that does not fit.</summary>
    public static StudyCase Checked(int[] at, Building building, bool variesCount)
    {
        var faults = BuildingCheck.Faults(building);
        if (faults.Any(fault => !variesCount || fault.Key != "outriggers"))
        {
            throw new InputException(faults);
        }

        return new(at, building) { Fits = !variesCount || (faults.Count == 0 && HasRoom(building)) };
    }

    private static bool HasRoom(Building building)
    {
        try
        {
            return PlacementGrid.OfFloors(new SearchSpace(building, onFloors: false)).Count > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }
}

/// <summary>A paper's design chart: what was assumed to redraw it, and its points of the parameter and x/H.</summary>
internal sealed record PublishedChart(string Name, string Title, string? Note, (double X, double Y)[] Points);

/// <summary>Some parameters, and the building at every combination of their values.</summary>
internal sealed record Study(IReadOnlyList<Parameter> Parameters, IReadOnlyList<StudyCase> Cases)
{
    /// <summary>The cases that have room for their outriggers. A study with none is refused.</summary>
    public StudyCase[] Fitting => Cases.Where(point => point.Fits).ToArray() is [_, ..] fitting
        ? fitting
        : throw new InputException("there is no room for so many outriggers. Try fewer.", KeyOf.Parameter);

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
        var cases = Fitting;
        StudyCase[] sample = [cases[0], cases[cases.Length / 2], cases[^1]];
        var work = Workload.Sum(
            from point in sample
            from method in methods
            where method.Supported(point.Building, goals).Length > 0
            select new PreparedMethod(method, point.Building, options).WorkOfSearch(goals)
        );
        return work with { Seconds = work.Seconds * cases.Length / sample.Length };
    }

    /// <summary>Each method's optima in each case. A method that applies to no case is refused.</summary>
    public StudyResult Solve(
        IReadOnlyList<Method> methods,
        SolverOptions options,
        IReadOnlyList<Goal> goals,
        bool withCurves = false,
        IProgress<double>? progress = null,
        bool exhaustive = false
    )
    {
        var cases = Fitting;
        foreach (var method in methods.Where(method => cases.All(c => method.Supported(c.Building, goals) is [])))
        {
            method.Require(cases[^1].Building, goals);
        }

        StudyRow[] Rows((StudyCase Case, Method Method) job)
        {
            if (job.Method.Supported(job.Case.Building, goals) is not [_, ..] supported)
            {
                return [];
            }

            var method = new PreparedMethod(job.Method, job.Case.Building, options);
            var found = method.BestOrUnstable(supported, new SearchOptions { Exhaustive = exhaustive });
            method.Solver.RequireWithinSpectra(found);
            var effects = SlabEffect.Of(method, found.Select(best => best with { Envelope = null }));
            var optima = found.Select(best => withCurves ? method.WithCurve(best) : best);
            double[] values = [.. Parameters.Zip(job.Case.At, (parameter, i) => parameter.Values[i].SI)];
            StudyRow Row(Optimum best) =>
                new(job.Case, values, method.Run, best with { Envelope = null })
                {
                    SlabEffect = effects.FirstOrDefault(effect => effect.OnSlabs.Goal == best.Goal),
                    Verdict = best.Goal == goals[0] ? Verdict.WithoutSearch(method, best) : null,
                };
            return [.. optima.Select(Row)];
        }

        var gaps =
            from method in methods
            from reason in cases.Select(point => method.OutOfScope(point.Building)).OfType<string>().Distinct()
            select $"{method.Name} is left out where it does not apply: {reason}";
        var crowded = Cases.Where(point => !point.Fits).Select(point => point.Building.FreeCount).Distinct()
            .Select(count => $"A case with {Plural.Of(count, "free outrigger")} is left out where there is no room.");
        var solved = progress.Map([.. cases.SelectMany(point => methods.Select(method => (point, method)))], Rows);
        StudyRow[] rows = [.. solved.SelectMany(some => some)];
        PreparedMethod Prepare(StudyRow row) => new(methods.First(m => m.Name == row.Method), row.Building, options);
        var verdict = StudyVerdict.Of(this, rows, Prepare);
        var lead = verdict?.Lead ?? rows[0];
        return new StudyResult(this, rows, [.. gaps, .. crowded])
        {
            Verdict = verdict,
            Remarks = lead.Best.IsUnstable ? Remarks.None : PlacementRemarks.Of(Prepare(lead), lead.Best.Heights),
        };
    }
}
