using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Imports.Meshing;

/// <summary>Objects on their joints, and what they put on each. A joint may be listed many times.</summary>
internal sealed record MeshedObjects(
    JointGrid Grid,
    IReadOnlyList<JointObject> Joints,
    FramePieces[] Frames,
    AreaElements[] Areas
)
{
    /// <summary>In kg.</summary>
    public IEnumerable<(Joint Joint, double Amount)> Masses(ImportedModel model)
    {
        var source = model.MassSource;
        var self = source.HasSelfMass ? 1 : 0;
        var added = source.HasAddedMass ? 1 : 0;
        return Joints.Select(joint => (Grid.At(joint.Position), added * InPlan(joint, model.Active)))
            .Concat(Frames.SelectMany(pieces => Own(pieces, self * pieces.Frame.SelfMass)))
            .Concat(Frames.SelectMany(pieces => Even(pieces, added * pieces.Frame.AddedMass)))
            .Concat(OnAreas(area => self * area.SelfMass + added * area.AddedMass))
            .Concat(Weights(model, source.Patterns));
    }

    /// <summary>The downward load of a combination of patterns over g, in kg.</summary>
    public IEnumerable<(Joint Joint, double Amount)> Weights(
        ImportedModel model,
        IReadOnlyDictionary<string, double> factors
    )
    {
        double Factor(string pattern) => factors.GetValueOrDefault(pattern) / ImportedModel.Gravity;
        var self = model.Patterns.Sum(pattern => Factor(pattern.Name) * pattern.SelfWeight);
        return Loads((pattern, force) => -Factor(pattern) * force.Z)
            .Concat(Frames.SelectMany(pieces => Own(pieces, self * pieces.Frame.SelfWeight)))
            .Concat(OnAreas(area => self * area.SelfWeight));
    }

    /// <summary>Some linear measure of the loads, from each one's pattern and force.</summary>
    public IEnumerable<(Joint Joint, double Amount)> Loads(Func<string, Vector3D, double> measure)
    {
        double Sum(IEnumerable<PatternLoad> loads) => loads.Sum(load => measure(load.Pattern, load.Force));
        IEnumerable<(Joint, double)> OnFrame(FramePieces pieces, FrameLoad load)
        {
            var atFrom = measure(load.Pattern, load.AtFrom);
            return load.From == load.To
                ? pieces.Spread(load.From, atFrom)
                : pieces.Spread(load.From, load.To, atFrom, measure(load.Pattern, load.AtTo));
        }

        return Joints.Select(joint => (Grid.At(joint.Position), Sum(joint.Loads)))
            .Concat(Frames.SelectMany(pieces => pieces.Frame.Loads.SelectMany(load => OnFrame(pieces, load))))
            .Concat(OnAreas(area => Sum(area.Loads)));
    }

    /// <summary>A spring along a skew line is shared among the global directions, with no coupling.</summary>
    public JointSpring[] Springs()
    {
        var ofFrames =
            from pieces in Frames
            from spring in pieces.Frame.Springs
            from share in Even(pieces, spring.Stiffness)
            select (share.Joint, spring.Along, share.Amount);
        var ofAreas =
            from elements in Areas
            from spring in elements.Area.Springs
            from share in elements.Shares(Grid)
            select (share.Joint, spring.Along, Amount: share.Area * spring.Stiffness);
        var spread =
            from spring in ofFrames.Concat(ofAreas)
            from direction in Direction.Translations.Each()
            select new JointSpring(spring.Joint, direction, spring.Amount * Math.Pow(direction.Of(spring.Along), 2));
        var ofJoints =
            from joint in Joints
            from spring in joint.Springs
            select new JointSpring(Grid.At(joint.Position), spring.Direction, spring.Stiffness);
        return
        [
            .. ofJoints.Concat(spread).Where(spring => spring.Stiffness > 1e-9)
                .GroupBy(spring => (spring.Joint, spring.Direction))
                .Select(same => same.First() with { Stiffness = same.Sum(spring => spring.Stiffness) }),
        ];
    }

    // The model has one mass for both directions: that along the load, if the joints move that way.
    private static double InPlan(JointObject joint, Direction active) =>
        active.HasFlag(Direction.Ux) ? joint.Mass.X : joint.Mass.Y;

    private static IEnumerable<(Joint Joint, double Amount)> Even(FramePieces pieces, double perLength) =>
        perLength == 0 ? [] : pieces.Spread(0, 1, perLength, perLength);

    private static IEnumerable<(Joint Joint, double Amount)> Own(FramePieces pieces, double perLength) =>
        pieces.Frame.WeighsClearLength
            ? pieces.Spread(pieces.ClearSpan.From, pieces.ClearSpan.To, perLength, perLength)
            : Even(pieces, perLength);

    private IEnumerable<(Joint Joint, double Amount)> OnAreas(Func<AreaObject, double> perArea) =>
        from elements in Areas
        let intensity = perArea(elements.Area)
        where intensity != 0
        from share in elements.Shares(Grid)
        select (share.Joint, intensity * share.Area);
}
