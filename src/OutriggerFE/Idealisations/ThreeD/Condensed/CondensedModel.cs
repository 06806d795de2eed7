using System.Collections.Concurrent;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>An outrigger on one floor.</summary>
/// <param name="Stiffness">What it adds to the bare building.</param>
/// <param name="Masses">On its joints.</param>
/// <param name="OnFloors">Those masses on the floors' masters; null if they move apart from those.</param>
internal sealed record OutriggerOnFloor(OutriggerStiffness Stiffness, NodalMass[] Masses, FloorMasses? OnFloors);

/// <summary>
/// A 3D model, or one class of its symmetry, made ready for any placement: the bare building factored once, and each
/// outrigger on each floor where it may stand.
/// </summary>
internal sealed class CondensedModel
{
    // By outrigger, then by top floor; null where it cannot stand.
    private readonly Lazy<OutriggerOnFloor?[][]> outriggersByTop;
    private readonly Lazy<RetainedUnknowns> retained;
    private readonly Lazy<Equations> softened;
    private readonly Lazy<BareFlexibility>[] flexibilities;

    // Not a ConcurrentBag, whose thread-local storage would keep the whole model alive.
    private readonly ConcurrentQueue<PlacedOutriggers> idle = [];

    /// <param name="mesh">From <see cref="BareMesh"/>.</param>
    /// <param name="symmetry">Null for none.</param>
    public CondensedModel(Mesh3D mesh, Symmetry? symmetry)
    {
        var model = mesh.Model;
        Mesh = mesh;
        var structure = symmetry?.Quarter(mesh) ?? mesh.Structure;
        Elastic = new Equations(structure, size => new SupernodalMatrix(size), holdsUnconnected: true);
        FloorDofs = Mesh.FloorDofs(symmetry is null ? Mode3D.Directions : [symmetry.Direction]);
        var floorIndex = IndexFloorUnknowns();
        BareMasses = FloorMasses.Of(Mesh.Structure.Masses, Elastic.Unknowns, floorIndex);
        outriggersByTop =
            new(() => [.. model.Groups.Select((group, i) => Outriggers(group, Tops(model, i), floorIndex))]);
        retained = new(() => new RetainedUnknowns(model.Outriggers, outriggersByTop.Value, Elastic.Unknowns.Count));

        var pDelta = model.Building.PDelta;
        softened = new(() => pDelta > 0 ? Elastic.Softened(Weights, pDelta) : Elastic);
        Lazy<BareFlexibility> withPDelta = new(() => new(this, softened.Value, withStresses: false));
        flexibilities =
        [
            pDelta > 0 ? new(() => new(this, Elastic, withStresses: false)) : withPDelta,
            withPDelta,
            new(() => new(this, softened.Value, withStresses: true)),
        ];
    }

    public Mesh3D Mesh { get; }

    public Equations Elastic { get; }

    /// <summary>The motions of the floors' masters that this class of symmetry has.</summary>
    public Dof[] FloorDofs { get; }

    /// <summary>Null if they move apart from their floors.</summary>
    public FloorMasses? BareMasses { get; }

    public RetainedUnknowns Retained => retained.Value;

    public GeometricStiffness[] Weights => field ??= LeaningColumns.Of(Mesh);

    /// <summary>Whether the building stands in this class even without outriggers, and so with any.</summary>
    public bool AlwaysStands => softened.Value.IsStable;

    /// <summary>The bare building, with a node wherever an outrigger can have a joint.</summary>
    public static Mesh3D BareMesh(Model3D model) =>
        new(model, model.Groups.SelectMany((group, i) => Tops(model, i).SelectMany(group.At)));

    public BareFlexibility Flexibility(FlexibilityKind kind) => flexibilities[(int)kind].Value;

    /// <summary>
    /// Null for a placement that only the direct route can solve, or refuse. Dispose of it after use.
    /// </summary>
    public PlacedOutriggers? Place(double[] heights, FlexibilityKind kind)
    {
        var placed = idle.TryDequeue(out var unused) ? unused : new PlacedOutriggers(this, idle.Enqueue);
        for (var i = 0; i < heights.Length; i++)
        {
            var isLeftOut = double.IsNaN(heights[i]);
            placed.Outriggers[i] =
                isLeftOut ? null : outriggersByTop.Value[i][Mesh.Model.Storeys.NearestFloor(heights[i])];
            if (placed.Outriggers[i] is null && !isLeftOut)
            {
                placed.Dispose();
                return null;
            }
        }

        placed.Factor(Flexibility(kind));
        return placed;
    }

    private static int[] Tops(Model3D model, int outrigger)
    {
        var group = model.Groups[outrigger];
        var storeys = model.Storeys;
        var at = model.Outriggers[outrigger].At;
        var possible = Enumerable.Range(group.Storeys, storeys.Count + 1 - group.Storeys).Except(group.Gaps.Keys);
        return [.. possible.Where(top => at is null || top == storeys.NearestFloor(at.Value))];
    }

    private Dictionary<int, int> IndexFloorUnknowns()
    {
        var unknowns = Elastic.Unknowns;
        Dictionary<int, int> index = [];
        for (var i = 0; i < FloorDofs.Length; i++)
        {
            if (unknowns.Rows([FloorDofs[i]]).Unknowns is [var own] && unknowns.DofOf(own) == FloorDofs[i])
            {
                index[own] = i;
            }
        }

        return index;
    }

    private OutriggerOnFloor?[] Outriggers(MemberGroup group, int[] tops, Dictionary<int, int> floorIndex)
    {
        var byTop = new OutriggerOnFloor?[Mesh.Masters.Length];
        OutriggerOnFloor? At(int top)
        {
            var elements = new GroupElements(Mesh, group.At(top));
            var onFloors = FloorMasses.Of(elements.Masses, Elastic.Unknowns, floorIndex);
            var stiffness = OutriggerStiffness.Of(elements, Elastic);
            return stiffness is null ? null : new OutriggerOnFloor(stiffness, elements.Masses, onFloors);
        }

        foreach (var (top, outrigger) in tops.Zip(Workers.Map(tops, At)))
        {
            byTop[top] = outrigger;
        }

        return byTop;
    }
}

/// <summary>Which of the bare building's flexibilities a job needs.</summary>
internal enum FlexibilityKind
{
    /// <summary>That without P-delta.</summary>
    Buckling,

    /// <summary>That with any P-delta.</summary>
    Response,

    /// <summary>That with any P-delta, and with the stress in every column.</summary>
    ColumnStresses,
}
