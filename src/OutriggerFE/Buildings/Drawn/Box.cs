using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>A box along the axes.</summary>
internal readonly record struct Box(Vector3D Least, Vector3D Most)
{
    public static Box Around(ReadOnlySpan<Vector3D> positions, double margin)
    {
        var least = positions[0];
        var most = positions[0];
        foreach (var (x, y, z) in positions)
        {
            least = new Vector3D(Math.Min(least.X, x), Math.Min(least.Y, y), Math.Min(least.Z, z));
            most = new Vector3D(Math.Max(most.X, x), Math.Max(most.Y, y), Math.Max(most.Z, z));
        }

        var all = new Vector3D(margin, margin, margin);
        return new Box(least - all, most + all);
    }

    public bool Meets(Box other) =>
        Least.X <= other.Most.X && other.Least.X <= Most.X
        && Least.Y <= other.Most.Y && other.Least.Y <= Most.Y
        && Least.Z <= other.Most.Z && other.Least.Z <= Most.Z;
}
