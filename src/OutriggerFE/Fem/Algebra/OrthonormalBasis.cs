namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// A basis that grows by Gram-Schmidt, with each vector orthogonalised twice. Only the part of a vector from its first
/// entry that is not zero to its last is worked on, so parts of a structure that do not meet cost nothing together.
/// </summary>
internal sealed class OrthonormalBasis
{
    private readonly List<Band> vectors = [];

    public int Count => vectors.Count;

    /// <summary>Adds the part of a vector that is outside the basis, if it is over this share of its length.</summary>
    public bool Extend(ReadOnlySpan<double> vector, double independence)
    {
        var rest = Band.Of(vector);
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var known in vectors)
            {
                rest = rest.Less(known.Dot(rest), known);
            }
        }

        var length = Math.Sqrt(rest.Dot(rest));
        if (length <= independence * Math.Sqrt(Vectors.Dot(vector, vector)))
        {
            return false;
        }

        Vectors.Scale(1 / length, rest.Values);
        vectors.Add(rest);
        return true;
    }

    /// <summary>A vector's components along the basis, without the first so many.</summary>
    public double[] Components(ReadOnlySpan<double> vector, int skipped)
    {
        var band = Band.Of(vector);
        return [.. vectors.Skip(skipped).Select(known => known.Dot(band))];
    }

    /// <summary>Values that are zero before <paramref name="Start"/>, and from <paramref name="End"/> on.</summary>
    private readonly record struct Band(double[] Values, int Start, int End)
    {
        public static Band Of(ReadOnlySpan<double> vector) =>
            new(vector.ToArray(), Math.Max(vector.IndexOfAnyExcept(0.0), 0), vector.LastIndexOfAnyExcept(0.0) + 1);

        public double Dot(Band other)
        {
            var start = Math.Max(Start, other.Start);
            var count = Math.Min(End, other.End) - start;
            return count > 0 ? Vectors.Dot(Values.AsSpan(start, count), other.Values.AsSpan(start, count)) : 0;
        }

        /// <summary>Overwrites the values.</summary>
        public Band Less(double factor, Band other)
        {
            if (factor == 0)
            {
                return this;
            }

            var range = other.Start..other.End;
            Vectors.AddScaled(-factor, other.Values.AsSpan(range), Values.AsSpan(range));
            return new Band(Values, Math.Min(Start, other.Start), Math.Max(End, other.End));
        }
    }
}
