using System.Runtime.CompilerServices;

namespace OutriggerFE.Buildings;

/// <summary>The storeys of a building. Floor 0 is the base, and floor n lies on top of storey n.</summary>
public sealed class Storeys
{
    private readonly double[] levels;

    /// <summary>Storeys of the given heights in m, from the base up.</summary>
    public Storeys(IEnumerable<double> heights)
    {
        // Summed with compensation, so that floor 30 of 60 equal storeys is at 0.5 H to the last digit.
        var sum = 0.0;
        var lost = 0.0;
        List<double> floors = [0];
        foreach (var height in heights)
        {
            var next = sum + height;
            lost += Math.Abs(sum) >= Math.Abs(height) ? sum - next + height : height - next + sum;
            sum = next;
            floors.Add(sum + lost);
        }

        levels = [.. floors];
    }

    /// <summary>Storeys of one height in m.</summary>
    public Storeys(int count, double height)
        : this(Enumerable.Repeat(height, count)) { }

    /// <summary>The number of storeys.</summary>
    public int Count => levels.Length - 1;

    /// <summary>The height of the roof, H.</summary>
    public double Height => levels[^1];

    /// <summary>The height of a floor above the base.</summary>
    public double Level(int floor) => levels[floor];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double HeightOf(int storey) => levels[storey] - levels[storey - 1];

    internal double MidHeight(int storey) => (levels[storey] + levels[storey - 1]) / 2;

    /// <summary>The storey that holds a height; a floor belongs to the storey under it.</summary>
    internal int StoreyAt(double height)
    {
        var index = levels.AsSpan().BinarySearch(height);
        return Math.Clamp(index < 0 ? ~index : index, 1, Count);
    }

    /// <summary>A height as a floor number with a fraction: 26.5 is halfway up storey 27.</summary>
    internal double FloorNumber(double height)
    {
        var storey = StoreyAt(height);
        return storey - (levels[storey] - height) / HeightOf(storey);
    }

    /// <summary>The inverse of <see cref="FloorNumber"/>.</summary>
    internal double LevelAt(double floorNumber)
    {
        var storey = Math.Clamp((int)Math.Ceiling(floorNumber), 1, Count);
        return levels[storey] - (storey - floorNumber) * HeightOf(storey);
    }

    /// <summary>The nearest floor above the base; halfway goes up.</summary>
    internal int NearestFloor(double height) => Math.Clamp((int)Math.Floor(FloorNumber(height) + 0.5 + 1e-9), 1, Count);

    internal bool IsFloor(double height) => Math.Abs(levels[NearestFloor(height)] - height) <= 1e-9 * Height;
}
