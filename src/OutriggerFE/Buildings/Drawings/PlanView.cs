using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Drawings;

/// <summary>A 3D model seen from above, in the user's own axes.</summary>
internal sealed class PlanView(Model3D model)
{
    /// <summary>The unit vector along the loads.</summary>
    public (double X, double Y) LoadDirection => model.AsDescribed(1, 0);

    public Outline Floor(int floor) =>
        new(Part.Floor, Array.ConvertAll(model.Floors[floor].Outline.Rings[0], at => model.AsDescribed(at.X, at.Y)));

    /// <summary>Of the members that stand over each other, the lowest.</summary>
    public Outline[] Of(IEnumerable<Member> members)
    {
        var drawn = members.Where(member => member is not Plate { IsWall: false });
        var lowest = drawn.OrderBy(member => member.Joints[0].Floor).DistinctBy(member =>
            (Outline.PartOf(member), member.Joints.Min(joint => joint.Point), member.Joints.Max(joint => joint.Point))
        );
        return [.. from member in lowest from corners in Pieces(member) select Outline.Of(member, corners)];
    }

    /// <summary>The corners of a wall or of a column's overall size, or the ends of any other member.</summary>
    public (double X, double Y)[] Footprint(Member member)
    {
        var start = model.AsDescribed(member.Joints[0].Point);
        var end = model.AsDescribed(member.Joints[1].Point);
        switch (member)
        {
            case ShellMember panel:
                var corners = Array.ConvertAll(member.Joints, joint => model.AsDescribed(joint.Point));
                end = corners.MaxBy(corner => double.Hypot(corner.X - start.X, corner.Y - start.Y));
                start = corners.MaxBy(corner => double.Hypot(corner.X - end.X, corner.Y - end.Y));
                var length = double.Hypot(end.X - start.X, end.Y - start.Y);
                var along = ((end.X - start.X) / length, (end.Y - start.Y) / length);
                return Rectangle(((start.X + end.X) / 2, (start.Y + end.Y) / 2), along, length, panel.Thickness);
            case Frame { Kind: FrameKind.Column or FrameKind.Core, Section: var section } frame:
                // A section that is known only by its properties is drawn as a square of its area.
                var side = Math.Sqrt(section.Area);
                var (width, depth) = section.Size.Depth > 0 ? section.Size : (side, side);
                return Rectangle(start, model.AsDescribed(frame.Depth.X, frame.Depth.Y), depth, width);
            default:
                return [start, end];
        }
    }

    private static (double X, double Y)[] Rectangle(
        (double X, double Y) centre,
        (double X, double Y) along,
        double length,
        double width
    )
    {
        (double, double) Corner(double forward, double left) =>
            (centre.X + forward * along.X - left * along.Y, centre.Y + forward * along.Y + left * along.X);

        var (a, b) = (length / 2, width / 2);
        return [Corner(-a, -b), Corner(a, -b), Corner(a, b), Corner(-a, b)];
    }

    /// <summary>A core that is one frame is a box, and shows its four walls.</summary>
    private IEnumerable<(double X, double Y)[]> Pieces(Member member)
    {
        var outer = Footprint(member);
        if (member is not Frame { Kind: FrameKind.Core, Section: { Size: var (width, depth), Area: var area } } core)
        {
            return [outer];
        }

        // The hole is (b − 2t)(d − 2t) = b d − A.
        var twice = (width + depth - Math.Sqrt(Math.Pow(width + depth, 2) - 4 * area)) / 2;
        var along = model.AsDescribed(core.Depth.X, core.Depth.Y);
        var inner = Rectangle(model.AsDescribed(core.Start.Point), along, depth - twice, width - twice);
        return Enumerable.Range(0, 4).Select(i => new[] { outer[i], outer[(i + 1) % 4], inner[(i + 1) % 4], inner[i] });
    }
}
