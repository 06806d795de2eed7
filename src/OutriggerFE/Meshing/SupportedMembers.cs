using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>The members of a meshed model that have a load path to a support, and their edge constraints.</summary>
internal sealed class SupportedMembers
{
    private const string Unsupported = "is joined to nothing that leads to a support";

    private readonly DrawnModel model;
    private readonly JointGrid grid;
    private readonly TieConstraints ties;
    private readonly Supports supports;

    // The shells whose edges constrain the joints that lie on them.
    private readonly ShellMember[] constraining;

    // The joints of the slabs, and those that the outriggers use on any floor.
    private readonly Joint[] others;

    public SupportedMembers(
        DrawnModel model,
        MeshedObjects objects,
        IReadOnlyDictionary<Joint, DiaphragmKey> diaphragms,
        TieConstraints ties,
        Supports supports,
        Joint[] others
    )
    {
        this.model = model;
        this.ties = ties;
        this.supports = supports;
        grid = objects.Grid;
        this.others = others;
        var shells = Shells(objects, diaphragms);
        constraining = [.. shells.Where(shell => shell.Area.HasEdgeConstraints).Select(shell => shell.Member)];
        All = [.. objects.Frames.SelectMany(frame => frame.Members(grid)), .. shells.Select(shell => shell.Member)];
        Edges = EdgesOf(All);

        if (model.Foundation is not null)
        {
            // The checks of a typed building name such members by their keys.
            return;
        }

        var reached = ReachedFromSupports();
        var floating = Array.FindAll(All, member => !reached.Contains(member.Joints[0]));
        if (floating.Length > 0)
        {
            Warnings = [Report(floating)];
            All = Array.FindAll(All, member => reached.Contains(member.Joints[0]));
            Edges = EdgesOf(All);
        }
    }

    public Member[] All { get; }

    public EdgeConstraints Edges { get; }

    /// <summary>On the members that were left out.</summary>
    public IReadOnlyList<Fault> Warnings { get; } = [];

    /// <summary>The joints that can carry an outrigger: those of frames, walls, drawn restraints and ties.</summary>
    public HashSet<Joint> Attachments() =>
    [
        .. All.Where(MemberKinds.Carries).SelectMany(member => member.Joints),
        .. Edges.Constrained.Where(onEdge => !onEdge.Shell.IsSlab()).Select(onEdge => onEdge.Joint),
        .. model.Foundation is null ? supports.Restraints.Keys.AsEnumerable() : [],
        .. ties.Joints.SelectMany(tied => tied),
    ];

    /// <summary>A level membrane inside one rigid diaphragm cannot strain, and is left out.</summary>
    private static (AreaObject Area, ShellMember Member)[] Shells(
        MeshedObjects objects,
        IReadOnlyDictionary<Joint, DiaphragmKey> diaphragms
    )
    {
        bool IsInOneDiaphragm(Joint[] corners) =>
            diaphragms.TryGetValue(corners[0], out var key)
            && corners.All(corner => diaphragms.GetValueOrDefault(corner) == key);

        return
        [
            .. from elements in objects.Areas
               where elements.Area.Section is not null
               let isLevelMembrane = !elements.Area.Section!.Behaviour.Bends && elements.Area.IsLevel
               from element in elements.Elements
               where !(isLevelMembrane && IsInOneDiaphragm(element))
               select (elements.Area, elements.Member(element, objects.Grid)),
        ];
    }

    private EdgeConstraints EdgesOf(Member[] members)
    {
        if (constraining.Length == 0)
        {
            return new EdgeConstraints(grid, [], new HashSet<Joint>());
        }

        var kept = members.ToHashSet<Member>(ReferenceEqualityComparer.Instance);
        HashSet<Joint> used = [.. members.SelectMany(member => member.Joints), .. others];
        return new EdgeConstraints(grid, constraining.Where(kept.Contains), used);
    }

    /// <summary>The joints to which members or constraints lead from a support.</summary>
    private HashSet<Joint> ReachedFromSupports()
    {
        var links = All.Select(member => member.Joints)
            .Concat(ties.Joints)
            .Concat(Edges.Constrained.Select(onEdge => new[] { onEdge.Joint, onEdge.Shell.Joints[0] }));
        var byJoint = links.SelectMany(link => link, (link, joint) => (link, joint))
            .ToLookup(end => end.joint, end => end.link);
        HashSet<Joint> reached = [.. supports.Joints];
        var open = new Stack<Joint>(reached);
        while (open.TryPop(out var joint))
        {
            foreach (var next in byJoint[joint].SelectMany(link => link).Where(reached.Add))
            {
                open.Push(next);
            }
        }

        return reached;
    }

    /// <summary>A member within one floor resists no sway, and gets a warning. Any other is refused.</summary>
    private Fault Report(Member[] floating)
    {
        DrawnObject Source(Member member) =>
            model.Frames.Concat<DrawnObject>(model.Areas).First(drawn => drawn.Name == member.Source);

        if (Array.Find(floating, member => member.Storeys().Any()) is { } upright)
        {
            throw model.Refusal(Source(upright), $"{Unsupported}; join it to the structure, or restrain its foot");
        }

        var first = Source(floating[0]);
        var others = floating.Select(member => member.Source).Distinct().Count() - 1;
        var more = others > 0 ? $", and so are {others} more" : "";
        return new($"{first.Name} {Unsupported}{more}; only the mass is kept", File: model.File, Line: first.Line);
    }
}
