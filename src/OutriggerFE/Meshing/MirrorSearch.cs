using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// Finds whether a mesh is its own image in two upright planes through its floors' masters. Each member, support,
/// constraint and mass must have its image, with the outriggers on any floor.
/// </summary>
internal sealed class MirrorSearch
{
    // Relative, or in m: what rounding can leave between a thing and its image.
    private const double Rounding = 1e-9;
    private const int Digits = 7;

    private readonly Model3D model;
    private readonly bool isInX;

    // For each plan point; −1 if it has no image.
    private readonly int[] images;

    private MirrorSearch(Model3D model, PlanXY centre, bool isInX)
    {
        this.model = model;
        this.isInX = isInX;
        (double X, double Y, double Drop) Place(PlanPoint point) =>
            (Math.Round(point.X - centre.X, Digits) + 0, Math.Round(point.Y - centre.Y, Digits) + 0, point.Drop);

        var places = model.Points.Select(Place).ToArray();
        var byPlace =
            places.Index().DistinctBy(point => point.Item).ToDictionary(point => point.Item, point => point.Index);
        int ImageOf((double X, double Y, double Drop) place, int point)
        {
            var image = isInX ? place with { X = 0 - place.X } : place with { Y = 0 - place.Y };
            return image == place ? point : byPlace.GetValueOrDefault(image, -1);
        }

        images = [.. places.Select(ImageOf)];
    }

    /// <summary>Null if it is not.</summary>
    public static PlanMirrors? Of(Model3D model)
    {
        var centre = PlanXY.Under(model.Position(model.Floors[^1].Master));
        bool IsAtCentre(double x, double y) => centre.DistanceTo(new(x, y)) <= Rounding * (1 + centre.At(0).Length);
        bool IsCentred(Floor floor) =>
            IsAtCentre(model.Points[floor.Master.Point].X, model.Points[floor.Master.Point].Y)
            && (floor.Inertia.Mass == 0 || IsAtCentre(floor.Inertia.X, floor.Inertia.Y))
            && (floor.Weight.Mass == 0 || IsAtCentre(floor.Weight.X, floor.Weight.Y));

        if (model.Assignments.Active != Direction.All || !model.Floors.All(IsCentred))
        {
            return null;
        }

        MirrorSearch[] planes = [new(model, centre, isInX: true), new(model, centre, isInX: false)];
        return Workers.Map(planes, plane => plane.Holds()) is [true, true]
            ? new PlanMirrors(centre, planes[0].images, planes[1].images)
            : null;
    }

    private static bool AreClose(double a, double b) => Math.Abs(a - b) <= Rounding * Math.Max(1, Math.Abs(a));

    private static bool AreClose(Vector3D a, Vector3D b) => (a - b).Length <= Rounding;

    private Joint Image(Joint joint) => joint with { Point = images[joint.Point] };

    private Vector3D Image(Vector3D vector) => isInX ? vector with { X = -vector.X } : vector with { Y = -vector.Y };

    private bool IsImageOfAxis(Vector3D axis, Vector3D other) =>
        AreClose(Image(axis), other) || AreClose(Image(axis), -other);

    private bool Holds()
    {
        var (restraints, links) = (model.Assignments.Restraints, model.Assignments.Links);
        var tops = Enumerable.Range(1, model.Storeys.Count);
        return HaveImages(model.Members)
            && model.Groups.All(
                group => tops.Select(group.At).All(at => HaveImages(at) && HaveImages(Member.MassesOf(at)))
            )
            && restraints.All(at => restraints.GetValueOrDefault(Image(at.Key)) == at.Value)
            && links.All(
                at => links.GetValueOrDefault(Image(at.Key)) == at.Value with { Master = Image(at.Value.Master) }
            )
            && (model.MassesFollowFloors || HaveImages(model.Assignments.Masses))
            && HaveImages(
                model.Assignments.Springs.Select(spring => (spring.Joint, spring.Direction, spring.Stiffness))
            )
            && HaveImages([.. model.Assignments.Constraints, .. model.Floors.SelectMany(floor => floor.Mean)]);
    }

    private bool HaveImages(IEnumerable<JointMass> masses) =>
        HaveImages(masses.Select(mass => (mass.Joint, Direction.Ux, mass.Mass)))
        && HaveImages(masses.Select(mass => (mass.Joint, Direction.Rz, mass.Rotary)));

    private bool HaveImages(IEnumerable<(Joint Joint, Direction Direction, double Amount)> amounts)
    {
        Dictionary<(Joint Joint, Direction Direction), double> sums = [];
        foreach (var (joint, direction, amount) in amounts)
        {
            sums[(joint, direction)] = sums.GetValueOrDefault((joint, direction)) + amount;
        }

        return sums.All(sum => AreClose(sum.Value, sums.GetValueOrDefault((Image(sum.Key.Joint), sum.Key.Direction))));
    }

    /// <summary>Each is tried on one scattered motion, and its image on the image of that motion.</summary>
    private bool HaveImages(JointConstraint[] constraints)
    {
        static double Motion(Joint joint, Direction direction) =>
            Math.Sin(1.3 * joint.Point + 7.7 * joint.Floor + 2.9 * (int)direction);

        var byJoint = constraints.ToLookup(constraint => (constraint.Joint, constraint.Direction));
        return constraints.All(constraint =>
        {
            var own = constraint.Terms.Sum(term => term.Factor * Motion(term.Joint, term.Direction));
            var imaged = byJoint[(Image(constraint.Joint), constraint.Direction)].FirstOrDefault()?.Terms
                .Sum(
                    term => term.Factor * term.Direction.SignInMirror(isInX) * Motion(Image(term.Joint), term.Direction)
                );
            return imaged is { } value && AreClose(own, constraint.Direction.SignInMirror(isInX) * value);
        });
    }

    private bool HaveImages(IReadOnlyList<Member> members)
    {
        // The same whatever the order of the joints.
        static long Key(IEnumerable<Joint> joints) =>
            joints.Sum(joint => (long)HashCode.Combine(joint.Point, joint.Floor));

        var byJoints = members.ToLookup(member => Key(member.Joints));
        return members.All(member =>
        {
            var joints = Array.ConvertAll(member.Joints, Image);
            var others = byJoints[Key(joints)];
            return others.Count(other => !other.Joints.AsSpan().ContainsAnyExcept(joints) && IsImage(member, other))
                == byJoints[Key(member.Joints)].Count(other => IsTwin(member, other));
        });
    }

    // A member may be drawn twice.
    private static bool IsTwin(Member member, Member other) =>
        ReferenceEquals(member, other)
        || (!other.Joints.AsSpan().ContainsAnyExcept(member.Joints) && HaveOneSection(member, other));

    private static bool HaveOneSection(Member member, Member other) =>
        member.Material == other.Material
        && member.IsCore == other.IsCore
        && (member, other) switch
        {
            (Brace a, Brace b) => a.Area == b.Area,
            (Frame a, Frame b) => a.Section == b.Section,
            (ShellMember a, ShellMember b) =>
                a.Thickness == b.Thickness && a.Behaviour == b.Behaviour with { Axis = a.Behaviour.Axis },
            _ => false,
        };

    private bool IsImage(Member member, Member other) =>
        HaveOneSection(member, other)
        && (member, other) switch
        {
            (Frame a, Frame b) => IsImage(a, b.Start == Image(a.Start) ? b : b.Reversed()),
            (ShellMember { Behaviour: var a }, ShellMember { Behaviour: var b }) =>
                a.IsIsotropic || IsImageOfAxis(a.Axis, b.Axis),
            _ => true,
        };

    private bool IsImage(Frame frame, Frame other)
    {
        // It does not matter at which end a frame is free to twist or to slide.
        const Direction Either = Direction.Ux | Direction.Rx;
        static (Direction, Direction) Hinges(Frame one) =>
            (one.Releases.Start | (one.Releases.End & Either), one.Releases.End & ~Either);

        static Vector3D Depth(Frame one) => new(one.Depth.X, one.Depth.Y, one.Depth.Z);

        return IsImageOfAxis(Depth(frame), Depth(other))
            && Hinges(frame) == Hinges(other)
            && AreClose(frame.RigidEnds.Start, other.RigidEnds.Start)
            && AreClose(frame.RigidEnds.End, other.RigidEnds.End)
            && AreClose(Image(frame.Offsets.Start), other.Offsets.Start)
            && AreClose(Image(frame.Offsets.End), other.Offsets.End);
    }
}
