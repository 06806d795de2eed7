using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Drawings;

/// <summary>What is drawn, from the back to the front.</summary>
internal enum Part
{
    Floor,
    Wall,
    Beam,
    Column,
    Brace,
}

/// <summary>A floor or a member in a drawing, in m: a line between two corners, or a polygon of more.</summary>
internal sealed record Outline(Part Part, params (double X, double Y)[] Corners)
{
    public bool IsCore { get; init; }

    public static Outline Of(Member member, params (double X, double Y)[] corners) =>
        new(PartOf(member), corners) { IsCore = member.IsCore };

    /// <summary>The first of those that hide each other, to within a tolerance in m.</summary>
    public static Outline[] Visible(IEnumerable<Outline> outlines, double tolerance)
    {
        (long, long) Rounded((double X, double Y) at) =>
            ((long)Math.Round(at.X / tolerance), (long)Math.Round(at.Y / tolerance));
        string Place(Outline outline) => string.Concat(outline.Corners.Select(Rounded).Order());

        return [.. outlines.DistinctBy(outline => (outline.Part, outline.IsCore, Place(outline)))];
    }

    public static Part PartOf(Member member) => member switch
    {
        Panel or Plate { IsWall: true } or Frame { Kind: FrameKind.Core } => Part.Wall,
        Frame { Kind: FrameKind.Column } => Part.Column,
        Brace { IsLevel: false } or Frame { Kind: FrameKind.Brace } => Part.Brace,
        _ => Part.Beam,
    };

    /// <summary>Whether it is a wall or a column, which is drawn at its size. Others are centre lines.</summary>
    public static bool IsUpright(Member member) => PartOf(member) is Part.Wall or Part.Column;
}
