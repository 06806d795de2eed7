using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>A user's sway of a floor in m, or drift ratio of the storey under it, beside ours.</summary>
internal sealed record FloorDifference(string Load, string Case, int Floor, double Yours, double Ours)
{
    public double Relative => Yours / Ours - 1;
}

/// <summary>A user's period beside that of our mode with this number, in s.</summary>
internal sealed record PeriodDifference(int Mode, string Direction, OutsideMode YourMode, double Ours)
{
    public double Yours => YourMode.Period;

    public double Relative => Yours / Ours - 1;

    /// <summary>Their mode's share of the mass in the direction that paired it; null if it was by number.</summary>
    public double? YourMassRatio { get; init; }
}

/// <summary>Another program's results for one placement, beside ours. Floors run upwards under each load.</summary>
internal sealed record RunDifferences(FloorDifference[] Sways, FloorDifference[] Drifts, PeriodDifference[] Periods)
{
    /// <summary>Sentences that say what was read and how it was paired.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool PairsModesByDirection { get; init; }

    public string LoadAxis { get; init; } = "x";

    /// <summary>Of an imported model: the whole mass, and then each floor's from the roof down.</summary>
    public MassDifference[] Masses { get; init; } = [];

    /// <summary>Each load's highest floor.</summary>
    public IEnumerable<FloorDifference> TopSways => Sways.GroupBy(sway => sway.Load).Select(load => load.Last());

    /// <summary>Each load's largest drift beside our largest in the same storeys, which may be in another.</summary>
    public IEnumerable<FloorDifference> LargestDrifts =>
        Drifts
            .GroupBy(drift => drift.Load)
            .Select(load => load.MaxBy(drift => drift.Yours)! with { Ours = load.Max(drift => drift.Ours) });

    /// <summary>What looks like a mistake in units.</summary>
    public IEnumerable<string> Mistakes =>
        [.. MistakesIn("Sway", TopSways), .. MistakesIn("Storey drift", LargestDrifts), .. MistakeInMass()];

    public static RunDifferences Of(Response ours, OutsideRun theirs)
    {
        List<string> notes = [.. theirs.Notes];
        var sways = theirs.Sways.SelectMany(profile => PairSways(ours.Under(profile.Load), profile, notes)).ToArray();
        var drifts = theirs.Drifts.SelectMany(profile => PairDrifts(ours.Under(profile.Load), profile));
        var modes = ours.AllModes.Count > 0 ? ours.AllModes : ours.Modes;
        var directions = ModeDirections.Of(theirs.Modes);
        var periods = directions is null ? ByNumber(modes, theirs) : ByDirection(modes, theirs, directions);
        var coupled = periods.Where(pair => directions is not null && ModeDirections.IsCoupled(pair.YourMode.Ratios!));
        if (coupled.Any())
        {
            var numbers = string.Join(", ", coupled.Select(pair => pair.YourMode.Number).Order());
            notes.Add($"Your modes that move in more than one direction were paired by the largest: {numbers}.");
        }

        return new RunDifferences(sways, [.. drifts], periods)
        {
            Notes = notes,
            LoadAxis = theirs.LoadAxis,
            PairsModesByDirection = directions is not null,
        };
    }

    private static IEnumerable<FloorDifference> PairSways(LoadResponse ours, OutsideProfile theirs, List<string> notes)
    {
        var isReversed = theirs.Values.Sum(floor => floor.Value * ours.Sway[floor.Key]) < 0;
        if (isReversed)
        {
            notes.Add($"Your sways under {ours.Load.Name} point the other way, so their signs were reversed.");
        }

        var sign = isReversed ? -1 : 1;
        return theirs.Values.Select(floor =>
            new FloorDifference(ours.Load.Name, theirs.Case, floor.Key, sign * floor.Value, ours.Sway[floor.Key])
        );
    }

    // ETABS gives a drift without its sign.
    private static IEnumerable<FloorDifference> PairDrifts(LoadResponse ours, OutsideProfile theirs) =>
        theirs.Values.Select(storey => new FloorDifference(
            ours.Load.Name,
            theirs.Case,
            storey.Key,
            Math.Abs(storey.Value),
            Math.Abs(ours.StoreyDrift(storey.Key))
        ));

    private static PeriodDifference[] ByNumber(IReadOnlyList<ModeShape> ours, OutsideRun theirs) =>
        [.. theirs.Modes.Where(mode => mode.Number <= ours.Count).Select(mode => Pair(ours, mode.Number, mode))];

    // Our nth mode in each direction goes with their nth.
    private static PeriodDifference[] ByDirection(IReadOnlyList<ModeShape> ours, OutsideRun theirs, string?[] found)
    {
        List<PeriodDifference> pairs = [];
        foreach (var numbers in Enumerable.Range(1, ours.Count).GroupBy(number => ours[number - 1].Direction))
        {
            var direction = (numbers.Key, IsSwapped: theirs.Direction != theirs.LoadAxis) switch
            {
                ("x", true) => "y",
                ("y", true) => "x",
                _ => numbers.Key,
            };
            var modes = theirs.Modes.Take(found.Length).Where((_, i) => found[i] == direction);
            foreach (var (number, mode) in numbers.Zip(modes))
            {
                var share = ModeDirections.Share(mode.Ratios!, direction);
                pairs.Add(Pair(ours, number, mode) with { YourMassRatio = share });
            }
        }

        return [.. pairs.OrderBy(pair => pair.Mode)];
    }

    private static PeriodDifference Pair(IReadOnlyList<ModeShape> ours, int number, OutsideMode theirs) =>
        new(number, ours[number - 1].Direction, theirs, 1 / ours[number - 1].Frequency);

    private static IEnumerable<string> MistakesIn(string name, IEnumerable<FloorDifference> loads)
    {
        foreach (var load in loads)
        {
            if (Differences.Mistake(Math.Abs(load.Yours), Math.Abs(load.Ours), isFrequency: false) is { } mistake)
            {
                yield return $"{name} under {load.Load}: {mistake}";
            }
        }
    }

    private IEnumerable<string> MistakeInMass()
    {
        if (Periods is [var first, ..] && Differences.Mistake(1 / first.Yours, 1 / first.Ours, true) is { } mistake)
        {
            yield return $"First frequency: {mistake}";
        }
    }
}
