using OutriggerFE.Buildings;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// The unknowns that an outrigger can touch, in order: those of the fixed outriggers, then those of the free ones from
/// the base up. The flexibility between two is needed only if one placement can touch both.
/// </summary>
internal sealed class RetainedUnknowns
{
    private readonly List<int> unknowns = [];
    private readonly int[] positions;
    private readonly int[] firstCoupled;

    /// <param name="outriggers">The building's.</param>
    /// <param name="outriggersByTop">By outrigger, then by top floor.</param>
    /// <param name="count">Of all the unknowns.</param>
    public RetainedUnknowns(IReadOnlyList<Outrigger> outriggers, OutriggerOnFloor?[][] outriggersByTop, int count)
    {
        positions = new int[count];
        Array.Fill(positions, -1);
        OutriggerOnFloor[] Of(bool isFree) =>
            [
                .. outriggersByTop.Where((_, i) => outriggers[i].IsFree == isFree).SelectMany(byTop => byTop)
                .OfType<OutriggerOnFloor>(),
            ];

        Array.ForEach(Of(isFree: false), Retain);
        Fixed = unknowns.Count;
        var free = Of(isFree: true);
        Array.ForEach(free, Retain);

        // One free outrigger joins only the floors that it spans. Two can stand anywhere.
        var isAlone = outriggers.Count(outrigger => outrigger.IsFree) == 1;
        firstCoupled = [.. unknowns.Select((_, position) => Math.Max(Fixed, isAlone ? position : 0))];
        foreach (var outrigger in isAlone ? free : [])
        {
            var own = outrigger.Stiffness.Unknowns.Select(PositionOf).Where(position => position >= Fixed).ToList();
            var first = own.DefaultIfEmpty().Min();
            own.ForEach(position => firstCoupled[position] = Math.Min(firstCoupled[position], first));
        }
    }

    public int Count => unknowns.Count;

    /// <summary>How many belong to fixed outriggers. Any other may be touched together with these.</summary>
    public int Fixed { get; }

    public int this[int position] => unknowns[position];

    public int PositionOf(int unknown) => positions[unknown];

    /// <summary>
    /// The first position, after the <see cref="Fixed"/> ones, that can be touched together with this.
    /// </summary>
    public int FirstCoupled(int position) => firstCoupled[position];

    private void Retain(OutriggerOnFloor outrigger)
    {
        foreach (var unknown in outrigger.Stiffness.Unknowns.Where(unknown => positions[unknown] < 0))
        {
            positions[unknown] = unknowns.Count;
            unknowns.Add(unknown);
        }
    }
}
