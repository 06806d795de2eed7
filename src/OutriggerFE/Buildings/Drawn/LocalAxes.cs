using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>The local axes of frames and areas, as ETABS and SAP2000 define them. Angles are in degrees.</summary>
internal static class LocalAxes
{
    /// <summary>The sine of the largest angle that still counts as vertical, or as level.</summary>
    public const double Tilt = 1e-3;

    public static bool IsVertical(Vector3D line) => double.Hypot(line.X, line.Y) <= Tilt * line.Length;

    /// <summary>Axis 2: upwards, or along x for a vertical frame, and then turned about axis 1.</summary>
    public static Vector3D OfFrame(Vector3D start, Vector3D end, double angle)
    {
        var axis = (end - start).Unit;
        return Turned(SquareTo(axis, IsVertical(axis) ? Vector3D.UnitX : Vector3D.UnitZ), axis, angle);
    }

    /// <summary>
    /// Axis 1: level, and then turned about the normal. A level area has axis 2 along +y whichever way it faces, so its
    /// axis 1 is along −x if it was drawn clockwise.
    /// </summary>
    public static Vector3D OfArea(Vector3D[] corners, double angle)
    {
        var normal = AreaVector(corners).Unit;
        var level = IsVertical(normal) ? Vector3D.UnitY.Cross(normal).Unit : Vector3D.UnitZ.Cross(normal).Unit;
        return Turned(level, normal, angle);
    }

    /// <summary>A polygon's area times its normal, about which its corners run anticlockwise.</summary>
    public static Vector3D AreaVector(IReadOnlyList<Vector3D> corners)
    {
        Vector3D twice = default;
        for (var i = 2; i < corners.Count; i++)
        {
            twice += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        }

        return 0.5 * twice;
    }

    /// <summary>The unit vector nearest to a direction that is square to a unit axis.</summary>
    public static Vector3D SquareTo(Vector3D axis, Vector3D direction) => (direction - direction.Dot(axis) * axis).Unit;

    private static Vector3D Turned(Vector3D vector, Vector3D axis, double angle)
    {
        var (sin, cos) = double.SinCosPi(angle / 180);
        return cos * vector + sin * axis.Cross(vector);
    }
}
