using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>A place in plan, m.</summary>
internal readonly record struct PlanXY(double X, double Y)
{
    /// <summary>Places this close are one.</summary>
    public const double Tolerance = 1e-3;

    public static PlanXY Under(Vector3D position) => new(position.X, position.Y);

    public Vector3D At(double z) => new(X, Y, z);

    public double DistanceTo(PlanXY other) => double.Hypot(other.X - X, other.Y - Y);

    /// <summary>To the nearest point of a line between two places.</summary>
    public double DistanceTo(PlanXY from, PlanXY to) => Polygon.Distance(At(0), from.At(0), to.At(0));

    /// <summary>The place at a share of the way to another.</summary>
    public PlanXY Towards(PlanXY other, double share) =>
        new(double.Lerp(X, other.X, share), double.Lerp(Y, other.Y, share));

    public override string ToString() =>
        FormattableString.Invariant($"({Math.Round(X, 3) + 0}, {Math.Round(Y, 3) + 0})");
}
