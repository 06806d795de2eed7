namespace OutriggerFE.Buildings;

/// <summary>
/// What depends on where the outriggers are. Heights are in m, one for each outrigger, in the file's order.
/// </summary>
internal static class PlacedBuilding
{
    /// <summary>The heights of all the outriggers, from those of the free ones.</summary>
    public static double[] AllHeights(this Building building, IReadOnlyList<double> free)
    {
        var next = 0;
        return [.. building.Outriggers.Select(outrigger => outrigger.At ?? free[next++])];
    }

    /// <summary>
    /// The stick with its zones ending at the outriggers, and their bracing added to its frame and mass.
    /// </summary>
    public static Stick StickAt(this Building building, double[] heights)
    {
        var stick = building.Stick;
        if (!building.ChangesWithPlacement())
        {
            return stick;
        }

        double[] tops = [.. heights.Select(height => height / building.Height).Order()];
        Profile? Placed(Profile? profile, Func<Bracing, double> added)
        {
            var placed = profile?.Placed(tops);
            for (var i = 0; i < heights.Length && placed is not null; i++)
            {
                if (building.Outriggers[i].Bracing is { } bracing)
                {
                    var (middle, half) = (heights[i] / building.Height, bracing.Depth / 2 / building.Height);
                    placed = new BandProfile(placed, middle - half, middle + half, added(bracing));
                }
            }

            return placed;
        }

        return stick with
        {
            CoreEI = stick.CoreEI.Placed(tops),
            CoreGA = stick.CoreGA?.Placed(tops),
            FrameGA = Placed(stick.FrameGA, bracing => bracing.GA),
            Mass = Placed(stick.Mass, bracing => bracing.Mass),
            Columns = stick.Columns is { } columns
                ? columns with
                {
                    EA = columns.EA.Placed(tops),
                    E = columns.E?.Placed(tops),
                }
                : null,
        };
    }

    /// <summary>Whether moving an outrigger changes the stick itself.</summary>
    public static bool ChangesWithPlacement(this Building building) =>
        building.Stick.Profiles.Any(profile => profile.MovesWithOutriggers)
        || building.Outriggers.Any(outrigger => outrigger.Bracing is not null);

    /// <summary>About how many stretches the outriggers, the steps and any floor loads cut a stick into.</summary>
    public static int SmoothStretches(this Building building) =>
        1
        + building.Outriggers.Count
        + (
            building.Loads.Any(load => load.ActsOnFloors)
                ? building.Storeys.Count
                : building.Stick.Profiles.SelectMany(profile => profile.Breaks).Distinct().Count()
        );

    /// <summary>
    /// The mass of each floor from the first to the roof: for a stick, half of each storey next to it.
    /// </summary>
    public static double[] FloorMasses(this Building building, double[] heights)
    {
        if (building.System is Tube)
        {
            return new TubeLayout(building).FloorMasses(heights);
        }

        var (storeys, mass) = (building.Storeys, building.StickAt(heights).Mass!);
        double Half(int storey) =>
            storey > storeys.Count
                ? 0
                : mass.At(storeys.MidHeight(storey) / storeys.Height) * storeys.HeightOf(storey) / 2;

        return [.. Enumerable.Range(1, storeys.Count).Select(floor => Half(floor) + Half(floor + 1))];
    }

    /// <summary>The tension that the arms above a storey's mid-height put in a stick's windward columns.</summary>
    public static double ColumnForce(this Building building, double[] heights, double[] moments, int storey)
    {
        var force = 0.0;
        for (var i = 0; i < heights.Length; i++)
        {
            if (
                building.Outriggers[i] is { Spring: null, Bracing: null }
                && heights[i] > building.Storeys.MidHeight(storey)
            )
            {
                force += moments[i] / building.Stick.Columns!.Distance;
            }
        }

        return force;
    }

    /// <summary>The building as it would be without outriggers. Zones stay where these heights put them.</summary>
    public static Building Bare(this Building building, double[] heights) =>
        building with
        {
            System = building.System is Stick ? building.StickAt(heights) : building.System,
            Outriggers = [],
        };

    /// <summary>A profile with a constant added between two values of s.</summary>
    private sealed record BandProfile(Profile Under, double From, double To, double Added) : Profile
    {
        internal override IEnumerable<double> Breaks =>
            Under.Breaks.Union([From, To]).Where(s => s is > 0 and < 1).Order();

        internal override bool IsStepped => Under.IsStepped;

        public override double At(double s) => Under.At(s) + (s > From && s <= To ? Added : 0);

        internal override Profile Scaled(double factor) =>
            new BandProfile(Under.Scaled(factor), From, To, Added * factor);
    }
}
