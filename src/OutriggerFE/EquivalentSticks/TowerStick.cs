using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>
/// The stick that stands for a tower, from its members alone: nothing is fitted to the 3D answer. The piers' own
/// bending and shear are its core, and their axial forces its columns. docs/tower-stick.md derives it.
/// </summary>
internal sealed class TowerStick
{
    // Where EI/(GA H²) is under this, the core's shear inside a truss hardly moves the roof.
    private const double Slender = 0.01;

    // What the stick's core and columns leave of a path's flexibility is at least this share of the path's own.
    private const double LeastShare = 0.1;

    private readonly Model3D model;
    private readonly Storeys storeys;
    private readonly CoreCoupling core;
    private readonly Piers piers;
    private readonly BeamSpan[] beams;

    // Each outrigger is measured on one top floor.
    private readonly int[] tops;

    private TowerStick(Model3D model)
    {
        this.model = model;
        storeys = model.Storeys;
        var spans = BeamSpans.OfTower(model);
        core = new CoreCoupling(model, spans);
        piers = core.Piers;
        beams = Array.FindAll(spans, span => piers.Of(span.Start.Point) != piers.Of(span.End.Point));
        tops = [.. model.Outriggers.Select(TypicalTop)];
    }

    private int Middle => (storeys.Count + 1) / 2;

    // With a quarter sine wave up the height, all the beams together load a pier as if at 4H/π².
    private double FrameReach => 4 * storeys.Height / (Math.PI * Math.PI);

    public static DerivedStick Of(Model3D model) => new TowerStick(model).Derive();

    private DerivedStick Derive()
    {
        if (StickScope.Reason(model, core, tops.Select((_, i) => MembersOf(i))) is { } reason)
        {
            return new(null, reason);
        }

        LoadPath?[] paths = [.. tops.Select((_, i) => OutriggerPath(i))];
        return Array.IndexOf(paths, null) is >= 0 and var idle
            ? new(null, $"outrigger {idle + 1} loads no column when the core turns, so a stick has no arm for it")
            : new(Stick([.. paths.OfType<LoadPath>()], FramePath()), null);
    }

    private EquivalentStick Stick(LoadPath[] outriggers, LoadPath? frames)
    {
        var stick = new Stick(Profile.ByStorey(storeys, piers.EI))
        {
            CoreGA = Profile.ByStorey(storeys, core.GA),
            Mass = Buildings.Stick.Spread(model.FloorMasses([]), storeys),
            FoundationRotation = piers.Rocking() + ColumnFixity(),
        };
        LoadPath[] paths = frames is null ? outriggers : [.. outriggers, frames];
        if (paths.Length == 0)
        {
            return new EquivalentStick(new StickModel(model.Building with { System = stick }, stick), [], []);
        }

        var columns = new EngagedColumns(piers, paths, storeys);
        var hasDepth = frames is not null || piers.EI(1) > Slender * core.GA(1) * Math.Pow(storeys.Height, 2);
        stick = stick with
        {
            Columns = columns.ToColumns(),
            FoundationColumns = columns.FootingStiffness,
            FrameGA = hasDepth ? Racking(frames, columns) : null,
            FrameOnColumns = hasDepth,
        };

        double Rest(LoadPath path, int i) => path.Flexibility - columns.Flexibility(pier => Settlement(pier, i));
        Outrigger Placed(LoadPath path, int i) =>
            hasDepth ? Braced(path, Rest(path, i), i) : Armed(path, Rest(path, i), i, columns);
        var building = model.Building with { System = stick, Outriggers = [.. outriggers.Select(Placed)] };
        double[] stiffness = [.. outriggers.Select(path => 1 / path.OwnFlexibility)];
        return new(new StickModel(building, stick), stiffness, []) { Cautions = StickScope.Cautions(model) };
    }

    /// <summary>What the columns' fixed feet add to the core's footing: 2√3 EI/h each, as continuous beams.</summary>
    private double ColumnFixity() => 2 * Math.Sqrt(3) * piers.ColumnEI(1) / storeys.HeightOf(1);

    private static double AtLeast(double rest, LoadPath path) => Math.Max(rest, LeastShare * path.OwnFlexibility);

    /// <summary>
    /// An arm of length d/2 has the flexibility d/12EI. A moment that builds up over the truss's depth h bends the core
    /// and the columns as if it acted h/6 below mid-depth, so that much is taken off.
    /// </summary>
    private Outrigger Armed(LoadPath path, double flexibility, int outrigger, EngagedColumns columns)
    {
        var perHeight = 1 / piers.EI(tops[outrigger]) + 1 / columns.Rigidity(tops[outrigger]);
        var own = AtLeast(flexibility - perHeight * Depth(outrigger) / 6, path);
        return new() { Arm = new Arm(columns.Distance / (12 * own)) };
    }

    /// <summary>
    /// The stick's bracing puts its whole moment through the floors, and a truss only the share c. So the core's GA
    /// becomes GA/c over the bracing's depth D, and gives c/(GA D) of the flexibility. D is the truss's depth, or more
    /// if that would leave the bracing none.
    /// </summary>
    private Outrigger Braced(LoadPath path, double flexibility, int outrigger)
    {
        var coreGA = core.GA(tops[outrigger]);
        var share = Math.Clamp(path.FloorCouple, LeastShare, 1);
        var needed = share / (coreGA * (1 - LeastShare) * AtLeast(flexibility, path));
        var depth = Math.Max(Depth(outrigger), Math.Min(needed, storeys.Height / 4));
        var own = AtLeast(flexibility - share / (coreGA * depth), path);
        var mass = MembersOf(outrigger).Sum(member => member.Mass);
        return new() { Bracing = new(1 / (own * depth), mass / depth, depth) { CoreGA = coreGA * (1 / share - 1) } };
    }

    /// <summary>The beams' racking with plane sections, scaled to their path's, which has their shear lag.</summary>
    private Profile Racking(LoadPath? frames, EngagedColumns columns)
    {
        if (frames is null)
        {
            return 0;
        }

        var plane = CoreCoupling.Racking(piers, beams, storeys);
        var whole = plane.Select((ga, i) => ga * storeys.HeightOf(i + 1)).Sum();
        var flexibility = AtLeast(frames.Flexibility - columns.Flexibility(FrameSettlement), frames);
        return Profile.ByStorey(storeys, storey => plane[storey - 1] / (whole * flexibility));
    }

    private LoadPath? FramePath()
    {
        var links = new PierLinks(model, piers);
        Array.ForEach(beams, links.Add);
        return links.Solve(FrameSettlement, coreShear: null);
    }

    private LoadPath? OutriggerPath(int outrigger)
    {
        var members = MembersOf(outrigger);
        var depth = Depth(outrigger);
        var links = new PierLinks(model, piers);
        Array.ForEach(members, links.Add);
        Array.ForEach(BeamSpans.OfOutrigger(model, members), links.Add);
        links.AddSlabs(model.Groups[outrigger].Storeys);
        return links.Solve(pier => Settlement(pier, outrigger), core.LocalGA(tops[outrigger], depth) * depth);
    }

    private double FrameSettlement(int pier) => FrameReach * piers.AxialFlexibility(pier, Middle) + piers.Footing(pier);

    private double Settlement(int pier, int outrigger)
    {
        var height = storeys.Level(tops[outrigger]) - Depth(outrigger) / 2;
        return height * piers.AxialFlexibility(pier, tops[outrigger]) + piers.Footing(pier);
    }

    private Member[] MembersOf(int outrigger) => model.Groups[outrigger].At(tops[outrigger]);

    private double Depth(int outrigger) =>
        storeys.Level(tops[outrigger]) - storeys.Level(tops[outrigger] - model.Groups[outrigger].Storeys);

    /// <summary>Its own floor if it is fixed, or else the nearest to mid-height on which it can stand.</summary>
    private int TypicalTop(Outrigger outrigger, int index)
    {
        var wanted = outrigger.At is { } at ? storeys.NearestFloor(at) : Middle;
        return Enumerable.Range(outrigger.Storeys, storeys.Count + 1 - outrigger.Storeys)
            .Except(model.Gaps(index).Keys)
            .MinBy(top => Math.Abs(top - wanted));
    }
}
