using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Imports.Meshing;

/// <summary>One outrigger of an imported model, on the joints of each floor that it could have as its top.</summary>
internal sealed class OutriggerPlaces
{
    private readonly MovingObjects outrigger;
    private readonly ImportedModel model;
    private readonly JointGrid grid;
    private readonly SortedDictionary<int, MeshedObjects> byTop = [];

    /// <param name="outrigger">Its objects.</param>
    /// <param name="model">The rest of the building.</param>
    /// <param name="grid">Takes its joints.</param>
    /// <param name="mesher">For its walls.</param>
    /// <param name="offsets">For its beams.</param>
    /// <param name="own">The building's own joints, which divide its frames as they lie on them.</param>
    public OutriggerPlaces(
        MovingObjects outrigger,
        ImportedModel model,
        JointGrid grid,
        AreaMesher mesher,
        EndOffsets offsets,
        IReadOnlySet<Joint> own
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
                .. frames.SelectMany(frame => new[] { frame.Start, frame.End }).Select(grid.At),
                .. FrameCrossings.Of(frames, model).Select(grid.At),
                .. areas.SelectMany(area => area.Elements).SelectMany(element => element),
            ];
            FramePieces Divided(FrameObject frame) =>
                FramePieces.Of(offsets.Resolved(frame), grid, joint => own.Contains(joint) || joints.Contains(joint));
            byTop[top] = new MeshedObjects(grid, [], Array.ConvertAll(frames, Divided), areas);
        }
    }

    /// <summary>Those that it uses on any floor.</summary>
    public IEnumerable<Joint> Joints => byTop.Values.SelectMany(JointsOf);

    /// <summary>
    /// A joint of its own that lies on a floor joins that floor's largest diaphragm, unless it was drawn outside one.
    /// </summary>
    public void JoinFloors(OrderedDictionary<Joint, DiaphragmKey> diaphragms, IReadOnlySet<Joint> held)
    {
        var largest = diaphragms.Values.CountBy(key => key).GroupBy(body => body.Key.Floor)
            .ToDictionary(floor => floor.Key, floor => floor.MaxBy(body => body.Value).Key);
        var asDrawn = outrigger.DrawnTop is { } drawn
            ? Ends(byTop[drawn]).Select(diaphragms.ContainsKey).ToArray()
            : null;
        foreach (var (i, joint) in byTop.Values.SelectMany(objects => Ends(objects).Index()))
        {
            var isFree = grid.IsOnFloor(joint) && !held.Contains(joint) && asDrawn?[i] != false;
            if (isFree && joint.Floor > 0 && largest.TryGetValue(joint.Floor, out var diaphragm))
            {
                diaphragms.TryAdd(joint, diaphragm);
            }
        }
    }

    /// <param name="held">The joints of the building's frames, walls and supports.</param>
    /// <param name="floors">What carries its mass.</param>
    public MemberGroup Group(IReadOnlySet<Joint> held, FloorMasses floors)
    {
        var members = byTop.ToDictionary(top => top.Key, top => Members(top.Value, floors));
        HashSet<int> heldSomewhere = [.. Joints.Where(held.Contains).Select(joint => joint.Point)];
        var asDrawn = outrigger.DrawnTop is { } drawn ? Ends(byTop[drawn]).Select(held.Contains).ToArray() : null;
        string? Missing(int top)
        {
            var ends = Ends(byTop[top]);
            var meeting = Member.ByJoint(members[top]);
            bool IsNeeded(Joint end, int i) =>
                asDrawn?[i] ?? (heldSomewhere.Contains(end.Point) || meeting[end].ToArray() is [Brace]);
            var lacking = ends.Where((end, i) => !held.Contains(end) && IsNeeded(end, i))
                .Select(end => $"it needs a column, a beam or a wall at {grid.InPlan(grid[end])}, which is not there");
            var joinsNothing = meeting.Any(joint => held.Contains(joint.Key)) ? null : "it finds nothing to join";
            return lacking.FirstOrDefault() ?? joinsNothing;
        }

        var gaps = byTop.Keys.Select(top => (Top: top, Gap: Missing(top))).Where(top => top.Gap is not null);
        return new MemberGroup(outrigger.Storeys, top => members.GetValueOrDefault(top, []))
        {
            Gaps = gaps.ToDictionary(top => top.Top, top => top.Gap!),
        };
    }

    private static IEnumerable<Joint> JointsOf(MeshedObjects objects) =>
        objects.Frames.SelectMany(pieces => pieces.Stations, (_, station) => station.Joint)
            .Concat(objects.Areas.SelectMany(area => area.Elements).SelectMany(element => element));

    /// <summary>The ends and corners of its objects, in the same order on every floor.</summary>
    private Joint[] Ends(MeshedObjects objects) =>
    [
        .. objects.Frames.SelectMany(pieces => new[] { pieces.Frame.Start, pieces.Frame.End }).Select(grid.At),
        .. objects.Areas.SelectMany(elements => elements.Area.Corners).Select(grid.At),
    ];

    /// <summary>A frame's mass stands at its two ends. The first member of each object carries that object's.</summary>
    private Member[] Members(MeshedObjects objects, FloorMasses floors)
    {
        Joint[] joints = [.. JointsOf(objects).Distinct()];
        IEnumerable<Member> Weighed(IEnumerable<Member> members, FramePieces[] frames, AreaElements[] areas)
        {
            var shares = new MeshedObjects(grid, [], frames, areas).Masses(outrigger.Weighing(model));
            var masses = floors.OfOutrigger(shares.Select(share => new JointMass(share.Joint, share.Amount)), joints);
            return members.Select((member, i) => i == 0 ? member with { Masses = masses } : member);
        }

        return
        [
            .. objects.Frames.SelectMany(frame =>
                Weighed(frame.Members(grid), [frame with { Stations = [frame.Stations[0], frame.Stations[^1]] }], [])
            ),
            .. objects.Areas.SelectMany(wall => Weighed(wall.Elements.Select(e => wall.Member(e, grid)), [], [wall])),
        ];
    }
}
