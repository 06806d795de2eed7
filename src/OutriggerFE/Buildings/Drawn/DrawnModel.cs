using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>
/// A 3D building as it is drawn, before it is meshed: in SI, with z up. Objects meet where their joints are in the
/// same place. A tube, a typed tower and another program's file all become one of these.
/// </summary>
/// <param name="File">The path that messages name; empty for a typed building.</param>
/// <param name="Program">Such as "ETABS 21.1.0".</param>
/// <param name="Levels">The base, and then each floor up to the roof. Joints may lie between them.</param>
internal sealed record DrawnModel(string File, string Program, IReadOnlyList<Level> Levels)
{
    /// <summary>m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>Only those with something assigned need be listed.</summary>
    public IReadOnlyList<JointObject> Joints { get; init; } = [];

    public IReadOnlyList<FrameObject> Frames { get; init; } = [];

    public IReadOnlyList<AreaObject> Areas { get; init; } = [];

    /// <summary>Those that are stated as a whole. Any other is what its joints' diaphragms make it.</summary>
    public IReadOnlyList<FloorObject> Floors { get; init; } = [];

    /// <summary>Null where each support is drawn on its joint. Members that reach none are then left out.</summary>
    public Foundation? Foundation { get; init; }

    /// <summary>The longest side of an element of a stated floor's slab; null for about a storey's height.</summary>
    public double? MeshSize { get; init; }

    /// <summary>Their objects are not among the building's own.</summary>
    public IReadOnlyList<MovingObjects> Outriggers { get; init; } = [];

    /// <summary>Whether the plan was turned clockwise by a right angle, to bring a load in y onto x.</summary>
    public bool IsTurned { get; init; }

    /// <summary>How members and supports are idealised, for reports.</summary>
    public string Assumptions { get; init; } =
        "The model is that of the imported file. The notes say what was read, and what was approximated.";

    /// <summary>Constraints other than diaphragms.</summary>
    public IReadOnlyList<TiedJoints> Ties { get; init; } = [];

    /// <summary>Null if the file states its storeys. Otherwise a model file may give its own.</summary>
    public Fault? HowLevelsWereFound { get; init; }

    /// <summary>For members that a model file adds.</summary>
    public IReadOnlyDictionary<string, Material> Materials { get; init; } = new Dictionary<string, Material>();

    /// <summary>The names of all groups. Each object lists those that it is in.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    public IReadOnlyList<LoadPattern> Patterns { get; init; } = [];

    public MassSource MassSource { get; init; } = new();

    /// <summary>Null if the file asks for no P-delta.</summary>
    public PresetPDelta? PDelta { get; init; }

    /// <summary>The degrees of freedom that exist. A plane model has three.</summary>
    public Direction Active { get; init; } = Direction.All;

    /// <summary>Joints that are this close, in m, are one.</summary>
    public double MergeTolerance { get; init; } = 1e-3;

    /// <summary>
    /// By name, the frame sections whose properties are not in the file. With any, the model must not be analysed.
    /// </summary>
    public IReadOnlyDictionary<string, Fault> MissingSections { get; init; } = new Dictionary<string, Fault>();

    /// <summary>What the reader approximated or passed over.</summary>
    public IReadOnlyList<Fault> Notes { get; init; } = [];

    /// <summary>What the reader did not know, and that may affect stiffness or mass.</summary>
    public IReadOnlyList<Fault> Warnings { get; init; } = [];

    public bool MarksCore => Frames.Concat<DrawnObject>(Areas).Any(drawn => drawn.IsCore is not null);

    /// <summary>An empty drawing for a building that a model file describes by its own keys.</summary>
    public static DrawnModel Typed(Storeys storeys)
    {
        var levels = Enumerable.Range(0, storeys.Count + 1).Select(n => new Level($"floor {n}", storeys.Level(n)));
        return new DrawnModel("", "", [.. levels])
        {
            Foundation = new(),
            MassSource = new() { LumpsAtFloors = true },
            MergeTolerance = 1e-6,
        };
    }

    /// <summary>The ends of all frames, then the corners of all areas.</summary>
    public IEnumerable<Vector3D> Corners() =>
        Frames.SelectMany(frame => frame.Ends).Concat(Areas.SelectMany(area => area.Corners));

    /// <summary>The ends and corners of only those frames and areas that have stiffness.</summary>
    public static IEnumerable<Vector3D> StiffCorners(IEnumerable<FrameObject> frames, IEnumerable<AreaObject> areas) =>
        frames.Where(frame => frame.HasStiffness).SelectMany(frame => frame.Ends)
            .Concat(areas.Where(area => area.Section is not null).SelectMany(area => area.Corners));

    public Storeys ToStoreys() => new(Levels.Zip(Levels.Skip(1), (below, above) => above.Z - below.Z));

    /// <summary>Whether the mass source finds anything above the base.</summary>
    public bool HasMass()
    {
        var counted = MassSource.Patterns;
        var hasWeight = Patterns.Any(pattern => pattern.SelfWeight > 0 && counted.ContainsKey(pattern.Name));
        bool IsAbove(params Vector3D[] corners) => corners.Any(corner => corner.Z > Levels[0].Z + MergeTolerance);
        bool Weighs(string pattern, Vector3D force) => counted.GetValueOrDefault(pattern) * force.Z < 0;
        bool Has(double mass, double weight, double added) =>
            (MassSource.HasSelfMass && mass > 0) || (hasWeight && weight > 0) || (MassSource.HasAddedMass && added > 0);
        bool IsLoaded(IEnumerable<PatternLoad> loads) => loads.Any(load => Weighs(load.Pattern, load.Force));

        var frames = Frames.Where(frame => IsAbove(frame.Start, frame.End));
        var areas = Areas.Where(area => IsAbove(area.Corners));
        var joints = Joints.Where(joint => IsAbove(joint.Position));
        return frames.Any(frame => Has(frame.SelfMass, frame.SelfWeight, frame.AddedMass))
            || areas.Any(area => Has(area.SelfMass, area.SelfWeight, area.AddedMass) || IsLoaded(area.Loads))
            || joints.Any(joint => Has(0, 0, joint.Mass.X + joint.Mass.Y) || IsLoaded(joint.Loads))
            || frames.SelectMany(frame => frame.Loads).Any(load => Weighs(load.Pattern, load.AtFrom + load.AtTo));
    }

    public InputException Refusal(DrawnObject at, string problem) =>
        new($"{at.Name} {problem}", file: File, line: at.Line);
}

/// <summary>A floor, or the base, at its height in the file.</summary>
internal sealed record Level(string Name, double Z);

/// <summary>What counts as mass. Only its motion in plan is modelled.</summary>
internal sealed record MassSource
{
    public bool HasSelfMass { get; init; } = true;

    public bool HasAddedMass { get; init; } = true;

    /// <summary>The factor on each load pattern whose downward load, over g, is mass.</summary>
    public IReadOnlyDictionary<string, double> Patterns { get; init; } = new Dictionary<string, double>();

    /// <summary>Whether mass between the floors is moved to the nearest one.</summary>
    public bool LumpsAtFloors { get; init; }
}

/// <summary>The factor on each load pattern of the P-delta load. With none, it is the weight of the mass.</summary>
internal sealed record PresetPDelta(IReadOnlyDictionary<string, double> Patterns);

/// <summary>A load pattern. The objects carry their own loads in it.</summary>
/// <param name="Name">As the objects' loads spell it.</param>
/// <param name="SelfWeight">The factor on the members' own weight.</param>
internal sealed record LoadPattern(string Name, double SelfWeight)
{
    /// <summary>Why its lateral forces are not known, such as that a code generates them; null if they are.</summary>
    public string? WhyUnknown { get; init; }

    /// <summary>Forces on whole floors, each with the index of its level.</summary>
    public IReadOnlyList<(int Level, Vector3D Force)> FloorForces { get; init; } = [];
}
