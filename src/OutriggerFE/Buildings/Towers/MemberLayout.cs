using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Draws the entries of a tower, or of one of its outriggers, storey by storey.</summary>
/// <param name="plan">That of all the entries.</param>
/// <param name="storeys">The building's.</param>
/// <param name="ground">The z of the base.</param>
internal sealed class MemberLayout(TowerPlan plan, Storeys storeys, double ground = 0)
{
    private readonly double[]?[] rows = new double[storeys.Count + 1][];

    /// <summary>The tower's own: a beam at every floor, and braces repeated from the base.</summary>
    public DrawnObject[] OfTower(IReadOnlyList<TowerMember> entries) =>
        Laid(entries, 0, storeys.Count, isOutrigger: false);

    /// <summary>An outrigger's: chords at its top and bottom floors, and braces through its whole depth.</summary>
    public MovingObjects OfOutrigger(OutriggerMembers outrigger) =>
        new(outrigger.Storeys, top =>
        {
            var objects = Laid(outrigger.Members, top - outrigger.Storeys, top, isOutrigger: true);
            return ([.. objects.OfType<FrameObject>()], [.. objects.OfType<AreaObject>()]);
        })
        {
            Ends =
                [.. plan.Images(outrigger.Members).SelectMany(image => image.Points).Select(at => plan[at]).Distinct()],
            HasWalls = outrigger.Members.Any(member => member is TowerWalls),
        };

    /// <summary>An image is left out where its own entry, or a member just like it, is there already.</summary>
    private DrawnObject[] Laid(IReadOnlyList<TowerMember> entries, int bottom, int top, bool isOutrigger)
    {
        List<DrawnObject> objects = [];
        Dictionary<Place, DrawnObject[]> taken = [];
        OrderedDictionary<(Image, (int, int)), int> instances = [];
        foreach (var image in plan.Images(entries))
        {
            foreach (var (piece, whole) in PiecesOf(image, bottom, top, isOutrigger))
            {
                var place = Place.Of(piece);
                var others = taken.GetValueOrDefault(place, []);
                if (image.IsOriginal || !others.Any(other => other.Name == piece.Name || AreAlike(other, piece)))
                {
                    taken[place] = [.. others, piece];
                    instances.TryAdd((image, whole), instances.Count, out var instance);
                    objects.Add(piece with { Instance = instance });
                }
            }
        }

        // A wall under an opening as high as its storey only held its place.
        return [.. objects.Where(drawn => drawn is not AreaObject { Section: null })];
    }

    private static bool AreAlike(DrawnObject one, DrawnObject other) =>
        (one, other) switch
        {
            (FrameObject a, FrameObject b) => a.Section == b.Section && a.Material == b.Material,
            (AreaObject a, AreaObject b) => a.Section == b.Section,
            _ => false,
        };

    /// <summary>Each piece, with two numbers that it shares only with the other pieces of its whole member.</summary>
    private IEnumerable<(DrawnObject, (int, int))> PiecesOf(Image image, int bottom, int top, bool isOutrigger)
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
                from point in image.Points.Index()
                select ((DrawnObject)Column(columns, image, plan[point.Item], storey), (point.Index, 0)),
            TowerBeams beams =>
                from floor in isOutrigger ? chords : inside
                from piece in pieces
                select ((DrawnObject)Beam(beams, piece.From, piece.To, floor), (piece.Stretch, floor)),
            TowerWalls =>
                from storey in inside
                from piece in pieces
                select ((DrawnObject)Wall(image, piece.From, piece.To, storey), (piece.Stretch, 0)),
            _ => Braces((TowerBraces)entry, image, bottom, top, isOutrigger).Select((brace, i) => (brace, (i, 0))),
        };
    }

    private FrameObject Column(TowerColumns columns, Image image, PlanXY at, int storey)
    {
        var (sin, cos) = double.SinCosPi(columns.Angle / 180);
        var section = columns.Section.At(Middle(storey));
        var material = columns.Material.At(Middle(storey));
        return FrameObject.Plain(columns.Key, at.At(Z(storey - 1)), at.At(Z(storey)), section, material) with
        {
            Axis2 = new Vector3D(image.SignX * cos, image.SignY * sin, 0),
            DividesAtJoints = Rows(storey).Length > 0,
        };
    }

    private FrameObject Beam(TowerBeams beams, PlanXY from, PlanXY to, int floor)
    {
        var section = beams.Section.At(Middle(floor));
        var material = beams.Material.At(Middle(floor));
        return beams.IsPinned
            ? FrameObject.Bar(beams.Key, from.At(Z(floor)), to.At(Z(floor)), section.Area, material)
            : FrameObject.Plain(beams.Key, from.At(Z(floor)), to.At(Z(floor)), section, material);
    }

    /// <summary>A panel through one storey, or what an opening leaves of it.</summary>
    private AreaObject Wall(Image image, PlanXY from, PlanXY to, int storey)
    {
        var walls = (TowerWalls)image.Member;
        var thickness = walls.Thickness.At(Middle(storey));
        var material = walls.Material.At(Middle(storey));
        var opening = image.OpeningAt(from.Towards(to, 0.5));
        var foot = Z(storey - 1) + Math.Round(opening?.Height ?? 0, 4);
        var head = Z(storey);
        return new AreaObject(walls.Key, null, [from.At(foot), to.At(foot), to.At(head), from.At(head)])
        {
            Section = head - foot > PlanXY.Tolerance || opening is null
                ? new AreaSection(thickness, material, ShellBehaviour.Plain)
                : null,
            SelfMass = material.Density * thickness,
            IsLintel = opening is not null,
            Mesh = new AreaMesh { Rows = Array.FindAll(Rows(storey), z => z > foot) },
            HasEdgeConstraints = false,
        };
    }

    private double[] Rows(int storey) =>
        rows[storey] ??= Array.ConvertAll(plan.Rows(storeys.HeightOf(storey)), height => Z(storey - 1) + height);

    // The highest panel of a tower is shorter if the storeys do not divide evenly.
    private IEnumerable<DrawnObject> Braces(TowerBraces braces, Image image, int bottom, int top, bool isOutrigger)
    {
        var depth = isOutrigger ? top - bottom : braces.Storeys;
        for (var foot = bottom; foot < top; foot += depth)
        {
            var head = Math.Min(foot + depth, top);
            var middle = (storeys.Level(foot) + storeys.Level(head)) / 2;
            var area = braces.Area.At(middle / storeys.Height);
            var material = braces.Material.At(middle / storeys.Height);
            FrameObject Rising(PlanXY from, PlanXY to) =>
                FrameObject.Bar(braces.Key, plan[from].At(Z(foot)), plan[to].At(Z(head)), area, material);

            foreach (var (i, (from, to)) in braces.IsAt(middle) ? image.Stretches.Index() : [])
            {
                var pattern = braces.Pattern[i % braces.Pattern.Length];
                if (pattern.HasFlag(Diagonals.Up))
                {
                    yield return Rising(from, to);
                }

                if (pattern.HasFlag(Diagonals.Down))
                {
                    yield return Rising(to, from);
                }
            }
        }
    }

    private double Middle(int storey) => storeys.MidHeight(storey) / storeys.Height;

    private double Z(int floor) => ground + storeys.Level(floor);

    /// <summary>A frame's ends, or those of a wall's head.</summary>
    private readonly record struct Place(bool IsWall, Vector3D From, Vector3D To)
    {
        public static Place Of(DrawnObject piece) =>
            piece is AreaObject { Corners: var corners }
                ? new(true, corners[3], corners[2])
                : new(false, ((FrameObject)piece).Start, ((FrameObject)piece).End);
    }
}
