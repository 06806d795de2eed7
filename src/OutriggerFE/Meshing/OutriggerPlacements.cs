using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>One outrigger, on the joints of each floor that it could have as its top.</summary>
internal sealed class OutriggerPlacements
{
    private readonly MovingObjects outrigger;
    private readonly DrawnModel model;
    private readonly JointGrid grid;
    private readonly SortedDictionary<int, MeshedObjects> byTop = [];

    /// <param name="outrigger">Its objects.</param>
    /// <param name="model">The rest of the building.</param>
    /// <param name="grid">Takes its joints.</param>
    /// <param name="mesher">For its walls.</param>
    /// <param name="offsets">For its beams.</param>
    /// <param name="ofBuilding">The building's own joints, which divide its frames as they lie on them.</param>
    public OutriggerPlacements(
        MovingObjects outrigger,
        DrawnModel model,
        JointGrid grid,
        AreaMesher mesher,
        EndOffsets offsets,
        IReadOnlySet<Joint> ofBuilding
    )
    {
        this.outrigger = outrigger;
        this.model = model;
        this.grid = grid;
        for (var top = outrigger.Storeys; top < model.Levels.Count; top++)
        {
            var (frames, walls) = outrigger.At(top);
            AreaElements[] areas = [.. walls.Select(wall => AreaElements.Of(wall, mesher, grid))];
            HashSet<Joint> joints =
            [
                .. frames.SelectMany(frame => frame.Ends).Select(grid.At),
                .. FrameCrossings.Of(frames, model).Select(grid.At),
                .. areas.SelectMany(area => area.Elements).SelectMany(element => element),
            ];
            bool Joins(Joint joint) => ofBuilding.Contains(joint) || joints.Contains(joint);
            FramePieces Divided(FrameObject frame) => FramePieces.Of(offsets.Resolved(frame), grid, Joins);
            byTop[top] = new MeshedObjects(grid, [], Array.ConvertAll(frames, Divided), areas);
        }
    }

    /// <summary>Those that it uses on any floor.</summary>
    public IEnumerable<Joint> Joints => byTop.Values.SelectMany(JointsOf);

    /// <summary>
    /// A joint of its own that lies on a floor joins that floor's largest diaphragm, unless it was drawn outside one.
    /// </summary>
    public void JoinDiaphragms(OrderedDictionary<Joint, DiaphragmKey> diaphragms, IReadOnlySet<Joint> attachments)
    {
        if (model.Floors.Count == model.Levels.Count - 1)
        {
            return;
        }

        var largest = diaphragms.Values.CountBy(key => key).GroupBy(count => count.Key.Floor)
            .ToDictionary(floor => floor.Key, floor => floor.MaxBy(count => count.Value).Key);
        var asDrawn = AtDrawnEnds(diaphragms.ContainsKey);
        foreach (var (i, joint) in byTop.Values.SelectMany(objects => Ends(objects).Index()))
        {
            var isFree = grid.IsOnFloor(joint) && !attachments.Contains(joint) && asDrawn?[i] != false;
            if (isFree && joint.Floor > 0 && largest.TryGetValue(joint.Floor, out var diaphragm))
            {
                diaphragms.TryAdd(joint, diaphragm);
            }
        }
    }

    /// <param name="attachments">The joints of the building's frames, walls and supports.</param>
    /// <param name="masses">What carries its mass.</param>
    /// <param name="embedded">The beams in the building's walls, to which it may add.</param>
    public MemberGroup Group(IReadOnlySet<Joint> attachments, LumpedMasses masses, EmbeddedBeams embedded)
    {
        var members = byTop.ToDictionary(top => top.Key, top => Members(top.Value, masses));
        HashSet<int> attachedOnSomeFloor = [.. attachments.Select(joint => joint.Point)];
        var asDrawn = AtDrawnEnds(attachments.Contains);
        bool IsHeld(Joint joint) => attachments.Contains(joint) || (joint.Floor == 0 && model.Foundation is not null);

        bool HasWholeMember(int top) =>
            members[top].Where(MemberKinds.Carries).GroupBy(member => member.Source).Any(pieces =>
                pieces.SelectMany(piece => piece.Joints)
                    .All(joint => IsHeld(joint) || !attachedOnSomeFloor.Contains(joint.Point))
            );

        // An end must attach where it did as drawn. A typed one must if it can on some floor, or is a lone brace's; but
        // a pinned chord may pass over a column that has stopped.
        string? Missing(int top)
        {
            var ends = Ends(byTop[top]);
            if (ends.All(IsHeld))
            {
                return ends.Length == 0 ? "none of its members is at this height" : null;
            }

            var meeting = Member.ByJoint(members[top]);
            bool IsLone(Joint end) => meeting[end].ToArray() is [Brace];
            bool NeedsColumn(Joint end) =>
                attachedOnSomeFloor.Contains(end.Point) && (meeting[end].Any(MemberKinds.Carries) || IsLone(end));

            foreach (var (i, end) in ends.Index().Where(end => !IsHeld(end.Item)))
            {
                var support = asDrawn is null ? "a column or a wall" : "a column, a beam or a wall";
                if (asDrawn?[i] ?? NeedsColumn(end))
                {
                    // Other arms may still have their columns, as above a setback on one side.
                    var hasOthers = asDrawn is null && meeting[end].Any(MemberKinds.Carries) && HasWholeMember(top);
                    var keep = $". To keep its other members there, give {meeting[end].First().Source} a 'between'";
                    var lack = $"it needs {support} at {grid.InPlan(grid[end])}, which is not there";
                    return hasOthers ? lack + keep : lack;
                }

                if (asDrawn is null && IsLone(end))
                {
                    return $"the {meeting[end].First().Name} of {meeting[end].First().Source} ends on nothing at "
                        + $"{grid.InPlan(grid[end])}; end it on {support}";
                }
            }

            return meeting.Any(joint => IsHeld(joint.Key)) ? null : "it finds nothing to join";
        }

        var gaps = byTop.Keys.Select(top => (Top: top, Gap: Missing(top))).Where(top => top.Gap is not null);
        var all =
            members.ToDictionary(top => top.Key, Member[] (top) => [.. top.Value, .. embedded.AddedBy(top.Value)]);
        return new MemberGroup(outrigger.Storeys, top => all.GetValueOrDefault(top, []))
        {
            Gaps = gaps.ToDictionary(top => top.Top, top => top.Gap!),
        };
    }

    private static IEnumerable<Joint> JointsOf(MeshedObjects objects) =>
        objects.Frames.SelectMany(pieces => pieces.Stations, (_, station) => station.Joint)
            .Concat(objects.Areas.SelectMany(area => area.Elements).SelectMany(element => element));

    /// <summary>A test of each of its ends, on the floor where it was drawn; null if it was typed.</summary>
    private bool[]? AtDrawnEnds(Func<Joint, bool> test) =>
        outrigger.DrawnTop is { } drawn ? [.. Ends(byTop[drawn]).Select(test)] : null;

    /// <summary>The ends and corners of its objects, in the same order on every floor.</summary>
    private Joint[] Ends(MeshedObjects objects) =>
    [
        .. objects.Frames.SelectMany(pieces => pieces.Frame.Ends).Select(grid.At),
        .. objects.Areas.SelectMany(elements => elements.Area.Corners).Select(grid.At),
    ];

    /// <summary>A frame's mass acts at its two ends. An object's whole mass is listed on its first member.</summary>
    private Member[] Members(MeshedObjects objects, LumpedMasses masses)
    {
        Joint[] joints = [.. JointsOf(objects).Distinct()];
        var withMassSource = outrigger.WithItsMassSource(model);
        IEnumerable<Member> WithMass(IEnumerable<Member> members, FramePieces[] frames, AreaElements[] areas)
        {
            var shares = new MeshedObjects(grid, [], frames, areas).Masses(withMassSource);
            var placed = masses.OfOutrigger(shares, joints, outrigger.SpreadsMass);
            return members.Select((member, i) => i == 0 ? member with { Masses = placed } : member);
        }

        return
        [
            .. objects.Frames.SelectMany(frame =>
                WithMass(frame.Members(grid), [frame with { Stations = [frame.Stations[0], frame.Stations[^1]] }], [])
            ),
            .. objects.Areas.SelectMany(wall => WithMass(wall.Elements.Select(e => wall.Member(e, grid)), [], [wall])),
        ];
    }
}
