using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Turns the entries of a tower, or of one of its outriggers, into members on joints.</summary>
internal sealed class MemberLayout(Tower tower, TowerPlan plan, Storeys storeys)
{
    /// <summary>The tower's own: a beam at every floor, and braces repeated from the base.</summary>
    public Member[] OfTower() => Laid(tower.Members, 0, storeys.Count, isOutrigger: false);

    /// <summary>An outrigger's: chords at its top and bottom floors, and braces through its whole depth.</summary>
    public Member[] OfOutrigger(OutriggerMembers outrigger, int top) =>
        Laid(outrigger.Members, top - outrigger.Storeys, top, isOutrigger: true);

    /// <summary>What two members have in common if they stand in the same place.</summary>
    public static (string Name, Joint First, Joint Last) Place(Member member) =>
        (member.Name, member.Joints[0], member is Panel ? member.Joints[2] : member.Joints[1]);

    /// <summary>An image is left out where its own entry, or a member just like it, is there already.</summary>
    private Member[] Laid(IReadOnlyList<TowerMember> entries, int bottom, int top, bool isOutrigger)
    {
        List<Member> members = [];
        HashSet<object> taken = [];
        OrderedDictionary<(Image, (int, int)), int> instances = [];
        foreach (var image in plan.Images(entries))
        {
            foreach (var (member, drawn) in MembersOf(image, bottom, top, isOutrigger))
            {
                var isNewToEntry = taken.Add((image.Member.Key, Place(member)));
                var isNewToAll = taken.Add(member is Frame frame ? frame with { Depth = default } : member);
                if (image.IsOriginal || (isNewToEntry && isNewToAll))
                {
                    instances.TryAdd((image, drawn), instances.Count, out var instance);
                    members.Add(member with { Source = image.Member.Key, Instance = instance });
                }
            }
        }

        return [.. members];
    }

    /// <summary>Each piece, with two numbers that it shares only with the other pieces of its drawn member.</summary>
    private IEnumerable<(Member, (int, int))> MembersOf(Image image, int bottom, int top, bool isOutrigger)
    {
        var entry = image.Member;
        var pieces =
            from stretch in entry is TowerBeams or TowerWalls ? image.Stretches.Index() : []
            from piece in plan.Pieces(stretch.Item.From, stretch.Item.To)
            select (Stretch: stretch.Index, piece.From, piece.To);
        int[] inside = [.. Enumerable.Range(bottom + 1, top - bottom).Where(n => entry.IsAt(storeys.MidHeight(n)))];
        int[] chords = [.. new[] { bottom, top }.Where(floor => floor > 0 && entry.IsAt(storeys.MidHeight(floor)))];
        return entry switch
        {
            TowerColumns columns =>
                from storey in inside
                from point in image.Points
                select ((Member)Column(columns, image, plan[point], storey), (plan[point], 0)),
            TowerBeams beams =>
                from floor in isOutrigger ? chords : inside
                from piece in pieces
                select (Beam(beams, new(piece.From, floor), new(piece.To, floor)), (piece.Stretch, floor)),
            TowerWalls walls =>
                from storey in inside
                from piece in pieces
                let thickness = walls.Thickness.At(Middle(storey))
                select ((Member)new Panel(piece.From, piece.To, storey, thickness, walls.Material), (piece.Stretch, 0)),
            _ => Braces((TowerBraces)entry, image, bottom, top, isOutrigger).Select((brace, i) => (brace, (i, 0))),
        };
    }

    private Frame Column(TowerColumns columns, Image image, int point, int storey)
    {
        var (sin, cos) = double.SinCosPi(columns.Angle / 180);
        var (x, y) = (image.SignX * cos, image.SignY * sin);
        var section = columns.Section.At(Middle(storey));
        return new Frame(FrameKind.Column, new(point, storey - 1), new(point, storey), section, columns.Material)
        {
            Depth = tower.IsLoadedInY ? (y, -x, 0) : (x, y, 0),
        };
    }

    private Member Beam(TowerBeams beams, Joint start, Joint end)
    {
        var section = beams.Section.At(Middle(start.Floor));
        return beams.IsPinned
            ? new Brace(start, end, section.Area, beams.Material)
            : new Frame(FrameKind.Beam, start, end, section, beams.Material) { Depth = (0, 0, 1) };
    }

    // The highest panel of a tower is shorter if the storeys do not divide evenly.
    private IEnumerable<Member> Braces(TowerBraces braces, Image image, int bottom, int top, bool isOutrigger)
    {
        var depth = isOutrigger ? top - bottom : braces.Storeys;
        for (var foot = bottom; foot < top; foot += depth)
        {
            var head = Math.Min(foot + depth, top);
            var middle = (storeys.Level(foot) + storeys.Level(head)) / 2;
            var area = braces.Area.At(middle / storeys.Height);
            foreach (var (i, (from, to)) in braces.IsAt(middle) ? image.Stretches.Index() : [])
            {
                var pattern = braces.Pattern[i % braces.Pattern.Length];
                if (pattern.HasFlag(Diagonals.Up))
                {
                    yield return new Brace(new(plan[from], foot), new(plan[to], head), area, braces.Material);
                }

                if (pattern.HasFlag(Diagonals.Down))
                {
                    yield return new Brace(new(plan[to], foot), new(plan[from], head), area, braces.Material);
                }
            }
        }
    }

    private double Middle(int storey) => storeys.MidHeight(storey) / storeys.Height;
}
