using System.Collections.ObjectModel;
using OutriggerFE.Units;

namespace OutriggerFE.Buildings.Sticks;

/// <summary>A building that is a stick, and how that stick depends on where the outriggers are.</summary>
internal sealed record StickModel(Building Building, Stick Stick) : StructuralModel(Building)
{
    public override string Assumptions =>
        "The building is plane. Arms are fixed to the core and pinned to the columns, which carry axial force only.";

    public override IEnumerable<double> Steps => Stick.Profiles.SelectMany(profile => profile.Breaks);

    public override bool HasFlange => false;

    /// <summary>Whether moving an outrigger changes the stick itself.</summary>
    public bool ChangesWithPlacement =>
        Stick.Profiles.Any(profile => profile.MovesWithOutriggers)
        || Outriggers.Any(outrigger => outrigger.Bracing is not null);

    /// <summary>About how many stretches the outriggers, the steps and any floor loads cut it into.</summary>
    public int SmoothStretches =>
        1 + Outriggers.Count + (Loads.Any(load => load.ActsOnFloors) ? Storeys.Count : Steps.Distinct().Count());

    /// <summary>
    /// The stick with its zones ending at the outriggers, and their bracing added to its frame and mass.
    /// </summary>
    public Stick StickAt(double[] heights)
    {
        if (!ChangesWithPlacement)
        {
            return Stick;
        }

        double[] tops = [.. heights.Select(height => height / Height).Order()];
        Profile? Braced(Profile? profile, Func<Bracing, double> added)
        {
            var placed = profile?.Placed(tops);
            for (var i = 0; i < heights.Length && placed is not null; i++)
            {
                if (Outriggers[i].Bracing is { } bracing)
                {
                    var middle = heights[i] / Height;
                    var half = bracing.Depth / 2 / Height;
                    placed = new BandProfile(placed, middle - half, middle + half, added(bracing));
                }
            }

            return placed;
        }

        var columns = Stick.Columns;
        return Stick with
        {
            CoreEI = Stick.CoreEI.Placed(tops),
            CoreGA = Braced(Stick.CoreGA, bracing => bracing.CoreGA),
            FrameGA = Braced(Stick.FrameGA, bracing => bracing.GA),
            Mass = Braced(Stick.Mass, bracing => bracing.Mass),
            Columns =
                columns is null ? null : columns with { EA = columns.EA.Placed(tops), E = columns.E?.Placed(tops) },
        };
    }

    /// <summary>As given, or else half of each storey next to the floor.</summary>
    public override double[] FloorMasses(double[] heights)
    {
        if (Stick.FloorMasses is { } given)
        {
            return [.. given];
        }

        var mass = StickAt(heights).Mass!;
        double Half(int storey) =>
            storey > Storeys.Count ? 0 : mass.At(Storeys.MidHeight(storey) / Height) * Storeys.HeightOf(storey) / 2;
        return [.. Enumerable.Range(1, Storeys.Count).Select(floor => Half(floor) + Half(floor + 1))];
    }

    /// <summary>The mass per height whose weight leans on the building: that without the outriggers' members.</summary>
    public Profile LeaningMass(double[] heights) =>
        Stick.Mass!.Placed([.. heights.Select(height => height / Height).Order()]);

    /// <summary>The weight on each storey of the floors above it, from the first storey up, N.</summary>
    public double[] StoreyWeights(double[] heights)
    {
        var weights = Array.ConvertAll(FloorMasses(heights), mass => mass * UnitSystem.Gravity);
        for (var i = weights.Length - 2; i >= 0; i--)
        {
            weights[i] += weights[i + 1];
        }

        return weights;
    }

    /// <summary>By statics: the tension that the arms above a storey's middle put in the windward columns.</summary>
    public double ColumnForce(double[] heights, double[] moments, int storey)
    {
        var force = 0.0;
        for (var i = 0; i < heights.Length; i++)
        {
            if (Outriggers[i] is { Spring: null, Bracing: null } && heights[i] > Storeys.MidHeight(storey))
            {
                force += moments[i] / Stick.Columns!.Distance;
            }
        }

        return force;
    }

    public override IReadOnlyDictionary<int, string> Gaps(int outrigger) => ReadOnlyDictionary<int, string>.Empty;

    public override Building Bare(double[] heights) => Building with { System = StickAt(heights), Outriggers = [] };

    /// <summary>
    /// A stick has no width of its own, so what the model does not give is drawn in likely proportions.
    /// </summary>
    public Elevation Elevation(double[] heights)
    {
        var half = Stick.Columns?.Distance / 2 ?? Math.Max(Height / 12, Stick.Wall?.Width ?? 0);
        var arm = Outriggers.Max(outrigger => outrigger.Arm?.Length);
        var core = Stick.Wall?.Width / 2 ?? (arm < half ? half - arm.Value : half / 4);
        return new Elevation(
            half,
            new Segment(-core, 0, core, Height),
            Stick.Columns is null ? [] : [new(-half, 0, -half, Height), new(half, 0, half, Height)],
            Array.ConvertAll(heights, height => new Segment(-half, height, half, height))
        );
    }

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
