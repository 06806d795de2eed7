using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// Masses on the floors' masters: a diagonal, and each floor's coupling of its two sways with its twist. The indices
/// are those of the floors' degrees of freedom.
/// </summary>
internal sealed class FloorMasses
{
    private readonly List<Entry> entries = [];

    /// <summary>Null if any of the masses moves apart from its floor.</summary>
    /// <param name="masses">On any nodes.</param>
    /// <param name="unknowns">Of their structure.</param>
    /// <param name="floorIndex">The index of each unknown that is a floor's.</param>
    public static FloorMasses? Of(IEnumerable<NodalMass> masses, Unknowns unknowns, Dictionary<int, int> floorIndex)
    {
        Dictionary<int, Entry> sums = [];
        foreach (var mass in masses)
        {
            var (touched, t) = unknowns.Combine(mass.Motion);
            if (!Array.TrueForAll(touched, floorIndex.ContainsKey))
            {
                return null;
            }

            // A mass moves with one sway and with the twist, which has the higher index.
            int[] indices = Array.ConvertAll(touched, unknown => floorIndex[unknown]);
            for (var j = 0; j < indices.Length; j++)
            {
                var entry = sums.GetValueOrDefault(indices[j]) ?? (sums[indices[j]] = new Entry(indices[j]));
                entry.Diagonal += mass.Value * t[j] * t[j];
                entry.Coupling += indices[j] < indices.Max() ? mass.Value * t[0] * t[1] : 0;
            }
        }

        var floorMasses = new FloorMasses();
        floorMasses.entries.AddRange(sums.Values);
        return floorMasses;
    }

    public void AddTo(Span<double> diagonal, Span<double> coupling)
    {
        foreach (var entry in entries)
        {
            diagonal[entry.Index] += entry.Diagonal;
            coupling[entry.Index] += entry.Coupling;
        }
    }

    private sealed class Entry(int index)
    {
        public int Index => index;

        public double Diagonal { get; set; }

        public double Coupling { get; set; }
    }
}
