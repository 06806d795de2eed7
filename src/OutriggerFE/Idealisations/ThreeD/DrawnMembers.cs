using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Meshing;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// Reads a list of results that are linear in the load: their values, or their peaks under a spectrum.
/// </summary>
internal delegate double[] ResultReader(Func<Solution, double[]> results);

/// <summary>The forces in members as the user drew them, from those in their elements.</summary>
internal static class DrawnMembers
{
    public static MemberForces[] Read(Model3D model, IEnumerable<MeshedMember> elements, ResultReader read) =>
    [
        .. from element in elements
        where !EmbeddedBeams.IsOne(element.Member)
        group element by (element.Member.Source, element.Member.Instance) into drawn
        let pieces = drawn.ToArray()
        select pieces[0].Member is ShellMember ? Wall(model, pieces, read) : Frame(model, pieces, read),
    ];

    private static MemberForces Frame(Model3D model, MeshedMember[] pieces, ResultReader read)
    {
        var each = Array.ConvertAll(pieces, piece => Piece(model, piece, read));
        var axis = each[0].To - each[0].From;
        Vector3D[] ends = [.. each.SelectMany(piece => new[] { piece.From, piece.To })];
        return new MemberForces(pieces[0].Member, ends.MinBy(axis.Dot), ends.MaxBy(axis.Dot))
        {
            Axials = Array.ConvertAll(each, piece => piece.Force),
            Shear = each.Max(piece => piece.Shear),
            Moment = each.Max(piece => piece.Moment),
            Stress = each.Max(piece => piece.Stress),
        };
    }

    private static MemberForces Piece(Model3D model, MeshedMember meshed, ResultReader read)
    {
        var (member, element) = meshed;
        var axial = read(solution => solution.Forces(element)[..1])[0];
        var bar = new MemberForces(member, model.Position(member.Joints[0]), model.Position(member.Joints[1]))
        {
            Axials = [axial],
            Stress = Math.Abs(axial) / model.Area(member),
        };
        if (member is not Frame { Section: var section } || element is not Beam beam)
        {
            return bar;
        }

        double[] AtEnds(Func<JointForce, double> component) =>
            Array.ConvertAll(read(solution => [.. JointForces.Of(meshed, solution).Select(component)]), Math.Abs);

        // Bending in the plane of the depth turns about the width, and the reverse.
        var width = (beam.End.Position - beam.Start.Position).Unit.Cross(beam.Depth);
        var inPlane = AtEnds(end => end.Moment.Dot(width));
        var across = AtEnds(end => end.Moment.Dot(beam.Depth));
        double Bending(double first, double second) =>
            first * section.Size.Depth / 2 / section.InPlaneI + second * section.Size.Width / 2 / section.OutOfPlaneI;

        return bar with
        {
            Shear = double.Hypot(AtEnds(end => end.Force.Dot(beam.Depth))[0], AtEnds(end => end.Force.Dot(width))[0]),
            Moment = inPlane.Zip(across, double.Hypot).Max(),
            Stress = bar.Stress + inPlane.Zip(across, Bending).Max(),
        };
    }

    /// <summary>
    /// A wall is cut upright between each two lines of its joints. The shear V there is the sum of the vertical forces
    /// beyond the cut, and the moment is the largest ∫ V ds along any part of the wall.
    /// </summary>
    private static MemberForces Wall(Model3D model, MeshedMember[] panels, ResultReader read)
    {
        Vector3D[] corners = [.. panels.SelectMany(panel => panel.Member.Joints).Select(model.Position)];
        var axis = corners[1..3].Select(corner => (corner - corners[0]) with { Z = 0 })
            .MaxBy(side => side.Length).Unit;
        double Along(Vector3D at) => Math.Round(axis.Dot(at - corners[0]), 6);
        double[] lines = [.. corners.Select(Along).Distinct().Order()];

        double[] Shears(Solution solution)
        {
            var forces = panels.SelectMany(panel => JointForces.Of(panel, solution))
                .ToLookup(at => Along(model.Position(at.Joint)), at => at.Force.Z);
            var sum = 0.0;
            return Array.ConvertAll(lines[..^1], line => sum -= forces[line].Sum());
        }

        double[] Moments(Solution solution)
        {
            var sum = 0.0;
            double[] running = [0, .. Shears(solution).Select((shear, i) => sum += shear * (lines[i + 1] - lines[i]))];
            return [.. running.SelectMany((moment, i) => running[..i], (moment, earlier) => moment - earlier)];
        }

        // The area of a cut: that of each panel which it crosses, on the panel's mean depth.
        double Area(int cut) => panels.Sum(panel =>
        {
            var own = Array.ConvertAll(panel.Member.Joints, model.Position);
            var first = own.Min(Along);
            var last = own.Max(Along);
            var area = ((ShellMember)panel.Member).Thickness * LocalAxes.AreaVector(own).Length;
            return first <= lines[cut] && lines[cut] < last ? area / (last - first) : 0;
        });

        var shears = read(Shears);
        var from = corners.MinBy(Along) with { Z = corners.Min(corner => corner.Z) };
        var to = corners.MaxBy(Along) with { Z = corners.Max(corner => corner.Z) };
        return new MemberForces(panels[0].Member, from, to)
        {
            Shear = shears.MaxBy(Math.Abs),
            Moment = read(Moments).Max(Math.Abs),
            Stress = shears.Select((shear, cut) => Area(cut) > 0 ? Math.Abs(shear) / Area(cut) : 0).Max(),
        };
    }
}
