using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>A beam from one support to the next. Its stiffness is the shear per unit settlement of one end.</summary>
internal sealed record BeamSpan(Joint Start, Joint End, double Stiffness);

/// <summary>The spans of fixed-ended beams, each in series with the columns or walls at its ends.</summary>
internal sealed class BeamSpans
{
    // Lines whose cosine is above this are parallel.
    private const double Parallel = 0.999;

    private readonly Model3D model;
    private readonly ILookup<Joint, Frame> beams;
    private readonly ILookup<Joint, Member> uprights;

    private BeamSpans(Model3D model, IEnumerable<Member> members, IEnumerable<Member> supports)
    {
        this.model = model;
        beams = Member.ByJoint(members.OfType<Frame>().Where(IsSpanning));
        uprights = Member.ByJoint(supports.Where(member => member is Panel or Frame { Kind: FrameKind.Column }));
    }

    public static BeamSpan[] OfTower(Model3D model) => new BeamSpans(model, model.Members, model.Members).All();

    public static BeamSpan[] OfOutrigger(Model3D model, Member[] members) =>
        new BeamSpans(model, members, model.Members.Concat(members)).All();

    /// <summary>For bending that deflects a column along a unit vector in plan.</summary>
    public static double ColumnI(Frame column, double x, double y)
    {
        var cos = column.Depth.X * x + column.Depth.Y * y;
        return double.Lerp(column.Section.OutOfPlaneI, column.Section.InPlaneI, cos * cos);
    }

    // A beam on the base turns with nothing.
    private static bool IsSpanning(Frame frame) => frame is { Kind: FrameKind.Beam, Start.Floor: > 0 };

    private static Joint FarEnd(Frame beam, Joint near) => beam.Start == near ? beam.End : beam.Start;

    private BeamSpan[] All() =>
        [
            .. from start in beams.Select(meeting => meeting.Key).Where(uprights.Contains)
            from beam in beams[start]
            let end = NextSupport(start, FarEnd(beam, start))
            where end?.Point > start.Point
            select new BeamSpan(start, end.Value, Stiffness(beam, start, end.Value)),
        ];

    /// <summary>Straight on from a joint; null if the beam ends first.</summary>
    private Joint? NextSupport(Joint start, Joint at)
    {
        if (uprights.Contains(at))
        {
            return at;
        }

        var ahead = beams[at].Select(beam => FarEnd(beam, at)).Where(next => Cos(start, at, at, next) > Parallel);
        return ahead.Select(next => NextSupport(start, next)).FirstOrDefault();
    }

    // Slope-deflection: with f the end rotations per unit end moments, k l² is the sum of the terms of f⁻¹.
    private double Stiffness(Frame beam, Joint start, Joint end)
    {
        var length = model.Distance(start, end);
        var bending = length / (6 * beam.Material.E * beam.Section.InPlaneI);
        var shear = 1 / (beam.Material.G * beam.Section.InPlaneShearArea * length);
        var f11 = 2 * bending + shear + JointFlexibility(start, end);
        var f22 = 2 * bending + shear + JointFlexibility(end, start);
        var f12 = shear - bending;
        return (f11 + f22 - 2 * f12) / (f11 * f22 - f12 * f12) / (length * length);
    }

    /// <summary>A joint's rotation per unit moment in each of the beams that share it.</summary>
    private double JointFlexibility(Joint joint, Joint towards)
    {
        var sharing = beams[joint].Sum(beam => Math.Pow(Cos(joint, towards, beam.Start, beam.End), 2));
        return sharing / uprights[joint].Sum(upright => Restraint(upright, joint, towards));
    }

    // 6EI/h, in double curvature. A wall is rigid in its plane; across it, half of each panel bends.
    private double Restraint(Member upright, Joint joint, Joint towards)
    {
        var (e, g, _) = upright.Material;
        var height = model.Storeys.HeightOf(upright.Joints[^1].Floor);
        if (upright is Panel wall)
        {
            var isInPlane = Math.Abs(Cos(joint, towards, wall.Joints[0], wall.Joints[1])) > Parallel;
            var halfEI = e * model.Area(wall) * Math.Pow(wall.Thickness, 2) / 24;
            return isInPlane ? double.PositiveInfinity : 6 * halfEI / height;
        }

        var column = (Frame)upright;
        var (x, y) = Direction(joint, towards);
        return 1 / (height / (6 * e * ColumnI(column, x, y)) + 2 / (g * column.Section.InPlaneShearArea * height));
    }

    /// <summary>Of the angle in plan between two lines.</summary>
    private double Cos(Joint from, Joint to, Joint otherFrom, Joint otherTo)
    {
        var (one, other) = (Direction(from, to), Direction(otherFrom, otherTo));
        return one.X * other.X + one.Y * other.Y;
    }

    private (double X, double Y) Direction(Joint from, Joint to)
    {
        var (start, end) = (model.Points[from.Point], model.Points[to.Point]);
        var length = model.Distance(from, to);
        return ((end.X - start.X) / length, (end.Y - start.Y) / length);
    }
}
