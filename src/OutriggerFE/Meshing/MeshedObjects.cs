using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>Meshed objects, and the masses and loads that they put on the joints, which may repeat.</summary>
internal sealed record MeshedObjects(
    JointGrid Grid,
    IReadOnlyList<JointObject> Joints,
    FramePieces[] Frames,
    AreaElements[] Areas
)
{
    /// <summary>What the model's mass source counts.</summary>
    public IEnumerable<JointMass> Masses(DrawnModel model)
    {
        var source = model.MassSource;
        var self = source.HasSelfMass ? 1 : 0;
        var added = source.HasAddedMass ? 1 : 0;
        foreach (var joint in Joints)
        {
            yield return new JointMass(Grid.At(joint.Position), added * InPlan(joint, model.Active));
        }

        foreach (var pieces in Frames)
        {
            var own = pieces.SpreadSelfWeight(self * pieces.Frame.SelfMass);
            foreach (var share in own.Concat(pieces.SpreadUniform(added * pieces.Frame.AddedMass)))
            {
                yield return AsMass(share);
            }
        }

        var ofAreas = Areas.Length > 0 ? OnAreas(area => self * area.SelfMass + added * area.AddedMass) : [];
        var ofLoads = source.Patterns.Count > 0 ? Weights(model, source.Patterns) : [];
        foreach (var mass in ofAreas.Select(AsMass).Concat(ofLoads))
        {
            yield return mass;
        }
    }

    /// <summary>The downward load of a combination of patterns, over g.</summary>
    public IEnumerable<JointMass> Weights(DrawnModel model, IReadOnlyDictionary<string, double> factors)
    {
        double Factor(string pattern) => factors.GetValueOrDefault(pattern) / DrawnModel.Gravity;
        var self = model.Patterns.Sum(pattern => Factor(pattern.Name) * pattern.SelfWeight);
        return Loads((pattern, force) => -Factor(pattern) * force.Z)
            .Concat(Frames.SelectMany(pieces => pieces.SpreadSelfWeight(self * pieces.Frame.SelfWeight)))
            .Concat(OnAreas(area => self * area.SelfWeight))
            .Select(AsMass);
    }

    /// <summary>The loads, shared among the joints.</summary>
    /// <param name="measure">A load's size from its pattern and its force, such as one component of that.</param>
    public IEnumerable<(Joint Joint, double Amount)> Loads(Func<string, Vector3D, double> measure)
    {
        double Sum(IEnumerable<PatternLoad> loads) => loads.Sum(load => measure(load.Pattern, load.Force));
        IEnumerable<(Joint, double)> OnFrame(FramePieces pieces, FrameLoad load)
        {
            var atFrom = measure(load.Pattern, load.AtFrom);
            return load.From == load.To
                ? pieces.SpreadPoint(load.From, atFrom)
                : pieces.SpreadLinear(load.From, load.To, atFrom, measure(load.Pattern, load.AtTo));
        }

        return Joints.Select(joint => (Grid.At(joint.Position), Sum(joint.Loads)))
            .Concat(Frames.SelectMany(pieces => pieces.Frame.Loads.SelectMany(load => OnFrame(pieces, load))))
            .Concat(OnAreas(area => Sum(area.Loads)));
    }

    private static JointMass AsMass((Joint Joint, double Amount) share) => new(share.Joint, share.Amount);

    // The model has one mass for both directions: that along the load, if the joints move that way.
    private static double InPlan(JointObject joint, Direction active) =>
        active.HasFlag(Direction.Ux) ? joint.Mass.X : joint.Mass.Y;

    private IEnumerable<(Joint Joint, double Amount)> OnAreas(Func<AreaObject, double> perArea) =>
        from elements in Areas
        let intensity = perArea(elements.Area)
        where intensity != 0
        from share in elements.TributaryAreas(Grid)
        select (share.Joint, intensity * share.Area);
}
