using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Exports.OpenSees;

/// <summary>Each kind of member as the procedure of space.tcl and space.py that makes it, with its arguments.</summary>
internal static class SpaceSections
{
    // The share that is left of a stiffness which is released or absent.
    private const double Trace = 1e-7;

    public static object[] Of(Member member, Model3D model)
    {
        var (e, g, _) = member.Material;
        return member switch
        {
            Brace brace =>
                ["bar", e, brace.Area, (int)brace.Strains()],
            Frame frame when IsPlain(frame) => ["beam", e, g, .. Beam(frame)],
            Frame frame => ["jointed_beam", e, g, .. JointedBeam(frame, model)],
            _ => Shell((ShellMember)member),
        };
    }

    private static bool IsPlain(Frame frame) =>
        (frame.Releases, frame.RigidEnds, frame.Offsets) == default
        && frame.Section is { Area: > 0, J: > 0, InPlaneI: > 0, OutOfPlaneI: > 0 } section
        && double.IsFinite(section.InPlaneShearArea) == double.IsFinite(section.OutOfPlaneShearArea);

    private static double[] Beam(Frame frame)
    {
        static double OrZero(double shearArea) => double.IsFinite(shearArea) ? shearArea : 0;

        var shape = frame.Section;
        var (x, y, z) = frame.Depth;
        double[] shearAreas = [OrZero(shape.OutOfPlaneShearArea), OrZero(shape.InPlaneShearArea)];
        return [shape.Area, shape.J, shape.OutOfPlaneI, shape.InPlaneI, .. shearAreas, x, y, z];
    }

    /// <summary>Its rigid ends stretch and twist, so A and J are scaled to its clear length.</summary>
    private static double[] JointedBeam(Frame frame, Model3D model)
    {
        static double Kept(double value, bool isReleased) =>
            value <= 0 ? Trace * Trace : isReleased ? Trace * value : value;

        static double Shear(double area, bool isReleased) => Kept(double.IsFinite(area) ? area : 1 / Trace, isReleased);

        static double[] Rounded(Vector3D arm) => [Math.Round(arm.X, 12), Math.Round(arm.Y, 12), Math.Round(arm.Z, 12)];

        var shape = frame.Section;
        var either = frame.Releases.Start | frame.Releases.End;
        double[] Bending(Direction released) =>
            [
                Kept(shape.OutOfPlaneI, released.HasFlag(Direction.Ry)),
                Kept(shape.InPlaneI, released.HasFlag(Direction.Rz)),
            ];

        var chord = model.Position(frame.End) + frame.Offsets.End - model.Position(frame.Start) - frame.Offsets.Start;
        var clear = Math.Round(1 - (frame.RigidEnds.Start + frame.RigidEnds.End) / chord.Length, 12);
        return
        [
            Kept(clear * shape.Area, either.HasFlag(Direction.Ux)),
            Kept(clear * shape.J, either.HasFlag(Direction.Rx)),
            Shear(shape.OutOfPlaneShearArea, either.HasFlag(Direction.Uz)),
            Shear(shape.InPlaneShearArea, either.HasFlag(Direction.Uy)),
            .. Bending(frame.Releases.Start),
            .. Bending(Direction.None),
            .. Bending(frame.Releases.End),
            .. Rounded(frame.Offsets.Start + frame.RigidEnds.Start * chord.Unit),
            .. Rounded(frame.Offsets.End - frame.RigidEnds.End * chord.Unit),
            frame.Depth.X,
            frame.Depth.Y,
            frame.Depth.Z,
        ];
    }

    /// <summary>OpenSees has one factor on a shell's bending, which gets the mean of ours.</summary>
    private static object[] Shell(ShellMember shell)
    {
        var (e, g, _) = shell.Material;
        var (along, across, shear) = shell.Behaviour.Membrane;
        var bending = (shell.Behaviour.Bending.Along + shell.Behaviour.Bending.Across) / 2;
        var (x, y, z) = shell.Behaviour.IsIsotropic ? Vector3D.UnitX : shell.Behaviour.Axis;
        var directions = (int)shell.Strains();
        var factors = new[] { along, across, shear, bending }.Select(factor => Math.Max(factor, Trace));
        return ["shell", e, e / (2 * g) - 1, shell.Thickness, directions, .. factors, x, y, z];
    }
}
