using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Towers;

/// <summary>One entry in a list of members. Its sizes are read at a storey's mid-height.</summary>
internal abstract record TowerMember
{
    /// <summary>In the model file.</summary>
    public string Key { get; init; } = "";

    public PlanXY[] Points { get; init; } = [];

    /// <summary>With E and G already multiplied by any factor for cracking.</summary>
    public Stepped<Material> Material { get; init; } = new Material(double.NaN, double.NaN, 0);

    /// <summary>It is only in the storeys whose mid-height lies in this range.</summary>
    public (double Low, double High)? Between { get; init; }

    /// <summary>Whether the user marked it as core, or as not; null if neither.</summary>
    public bool? IsCore { get; init; }

    /// <summary>The key of its points.</summary>
    public abstract string Kind { get; }

    public bool IsAt(double height) => Between is not { } range || (height >= range.Low && height <= range.High);
}

/// <summary>A column at each point. The angle, in degrees, turns its depth from x towards y.</summary>
internal sealed record TowerColumns(SectionShape Section, double Angle) : TowerMember
{
    public override string Kind => "column";
}

internal sealed record TowerBeams(SectionShape Section, bool IsPinned) : TowerMember
{
    public override string Kind => "beam";
}

/// <summary>The diagonals of a panel. Up runs from the foot of its first point to the head of its second.</summary>
[Flags]
internal enum Diagonals
{
    Up = 1,
    Down = 2,
    Crossed = Up | Down,
}

/// <summary>A panel on each stretch of a line. The pattern repeats along it.</summary>
internal sealed record TowerBraces(Profile Area, Diagonals[] Pattern, int Storeys) : TowerMember
{
    public override string Kind => "brace";
}

internal sealed record TowerWalls(Profile Thickness) : TowerMember
{
    public WallOpening[] Openings { get; init; } = [];

    public override string Kind => "wall";

    public double Length => Points.Zip(Points.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
}

/// <summary>A door in each storey: between two distances along a line of wall, and up from the floor, m.</summary>
internal sealed record WallOpening(double From, double To, double Height)
{
    public bool Spans(double distance) => distance > From + PlanXY.Tolerance && distance < To - PlanXY.Tolerance;
}

/// <summary>A tower's outrigger: members through so many storeys down from its top floor.</summary>
internal sealed record OutriggerMembers(int Storeys, IReadOnlyList<TowerMember> Members)
{
    /// <summary>The group of an imported model whose objects it is, in place of members.</summary>
    public string? Group { get; init; }
}

/// <summary>
/// A section by the sizes that a model file gives, under their keys. Which keys it has tells its shape.
/// </summary>
internal sealed record SectionShape(IReadOnlyDictionary<string, Profile> Sizes)
{
    public CrossSection At(double s)
    {
        double? Given(string key) => Sizes.GetValueOrDefault(key)?.At(s);
        double Size(string key) => Sizes[key].At(s);
        if (Given("A") is { } area)
        {
            var shearArea = Given("shear-area") ?? double.PositiveInfinity;
            return new CrossSection(area, Size("I"), Given("I-across") ?? Size("I"), shearArea, shearArea, Size("J"));
        }

        return (Given("diameter"), Given("thickness"), Given("flange")) switch
        {
            ({ } diameter, var wall, _) => CrossSection.Pipe(diameter, wall ?? diameter / 2),
            (_, { } wall, _) => CrossSection.Box(Size("width"), Size("depth"), wall),
            (_, _, { } flange) => CrossSection.ISection(Size("width"), Size("depth"), flange, Size("web")),
            _ => CrossSection.Rectangle(Size("width"), Size("depth")),
        };
    }
}
