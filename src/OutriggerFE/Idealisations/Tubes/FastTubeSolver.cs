using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Tubes;

/// <summary>
/// The same tube, exactly, on a quarter of the unknowns. The bare tube is assembled and factored once, floor by floor;
/// a placement adds only its trusses, and factors again only from the lowest of them up.
/// </summary>
internal sealed class FastTubeSolver : TubeSolver
{
    private readonly Dictionary<Symmetry, Lazy<PlacedTube>> bare;

    public FastTubeSolver(Building building)
        : base(building) =>
        bare = Symmetry.WithMass.ToDictionary(
            symmetry => symmetry,
            symmetry => new Lazy<PlacedTube>(() => Bare(symmetry))
        );

    public override double Microseconds(Request request) =>
        Building.Storeys.Count * (20 + 0.015 * Math.Pow(Layout.Columns.Length, 2));

    protected override PlacedTube Place(double[] heights) => Place(heights, Symmetry.SwayX);

    protected override IReadOnlyList<TubeMode> LowestModes(PlacedTube tube, double[] heights, int inX, int inAny)
    {
        IEnumerable<TubeMode> Modes(Symmetry symmetry)
        {
            var (placed, count) =
                symmetry == Symmetry.SwayX ? (tube, Math.Max(inX, inAny)) : (Place(heights, symmetry), inAny);
            return placed.Equations.LowestModes(count).Select(mode => new TubeMode(mode, symmetry, placed.Model));
        }

        return inAny == 0
            ? [.. Modes(Symmetry.SwayX)]
            :
            [
                .. Workers
                    .Map(Symmetry.WithMass, Modes)
                    .SelectMany(modes => modes)
                    .OrderBy(mode => mode.Mode.Frequency),
            ];
    }

    private PlacedTube Place(double[] heights, Symmetry symmetry)
    {
        var (model, _, equations) = bare[symmetry].Value;
        TrussMembers[] trusses = [.. heights.Select((height, i) => new TrussMembers(model, i, height))];
        return new PlacedTube(
            model,
            trusses,
            equations.With([.. trusses.SelectMany(t => t.Bars)], [.. trusses.SelectMany(t => t.Masses)])
        );
    }

    private PlacedTube Bare(Symmetry symmetry)
    {
        var model = new TubeModel(Layout);
        for (var floor = 0; floor < model.Core.Length; floor++)
        {
            // Every node must exist before the unknowns are numbered.
            model.Corners(floor);
        }

        symmetry.Impose(model);
        return new PlacedTube(model, [], new Equations(model.Structure, size => new SkylineMatrix(size)));
    }
}
