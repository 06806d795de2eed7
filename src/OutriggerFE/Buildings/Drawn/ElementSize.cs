namespace OutriggerFE.Buildings.Drawn;

/// <summary>The size of the elements of walls and slabs, m.</summary>
/// <param name="Length">Of a side.</param>
/// <param name="IsMost">Whether no side may be longer. Otherwise the nearest whole number of sides is taken.</param>
internal readonly record struct ElementSize(double Length, bool IsMost)
{
    /// <summary>
    /// The side of the elements next to a point where an outrigger meets a slab or a wall; null for no grading. The
    /// strain has a peak there, and this size, far more than the others', decides the answer.
    /// </summary>
    public double? Least { get; init; }

    /// <summary>The distances from such a point at which the mesh has lines.</summary>
    public double[] Grades => Least is not { } least ? [] : 5 * least < Length ? [least, 3 * least] : [least];

    public bool IsRefined => IsMost || Least is not null;

    /// <summary>At most the given size, or else about the usual storey's height.</summary>
    public static ElementSize Of(double? given, Storeys storeys)
    {
        var heights = Enumerable.Range(1, storeys.Count).Select(storeys.HeightOf).Order();
        return new ElementSize(given ?? heights.ElementAt(storeys.Count / 2), IsMost: given is not null);
    }

    /// <summary>With the grading for slabs. A wall's corners are sharper peaks than a truss's joints.</summary>
    public ElementSize Graded(bool hasWalls) => this with { Least = Length / (hasWalls ? 8 : 2.5) };

    // The odd digits keep an exact number of sides, or of half sides, from falling either way.
    public int Count(double length)
    {
        var sides = IsMost ? Math.Ceiling(length / Length - 1e-4) : Math.Floor(length / Length + 0.5001);
        return (int)Math.Clamp(sides, 1, InputLimits.ImportJoints);
    }

    /// <summary>The values that divide a range evenly, without its ends.</summary>
    public IEnumerable<double> Between(double from, double to)
    {
        var count = Count(to - from);
        return Enumerable.Range(1, count - 1).Select(i => ((count - i) * from + i * to) / count);
    }

    /// <summary>The places that divide a line evenly, without its ends.</summary>
    public IEnumerable<PlanXY> Between(PlanXY from, PlanXY to)
    {
        var count = Count(from.DistanceTo(to));
        PlanXY At(int i) => new(((count - i) * from.X + i * to.X) / count, ((count - i) * from.Y + i * to.Y) / count);

        return Enumerable.Range(1, count - 1).Select(At);
    }
}
