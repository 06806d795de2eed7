using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

internal static class Directions
{
    private static readonly Direction[] Six =
        [Direction.Ux, Direction.Uy, Direction.Uz, Direction.Rx, Direction.Ry, Direction.Rz];

    /// <summary>The single directions in a set.</summary>
    public static Direction[] Each(this Direction set) => Array.FindAll(Six, one => set.HasFlag(one));

    /// <summary>A vector's component along, or about, one direction's axis.</summary>
    public static double Of(this Direction direction, Vector3D vector) => direction switch
    {
        Direction.Ux or Direction.Rx => vector.X,
        Direction.Uy or Direction.Ry => vector.Y,
        _ => vector.Z,
    };

    /// <summary>A mirror reverses the translation across it, and the rotations about the axes that lie in it.</summary>
    public static int SignInMirror(this Direction direction, bool isInX)
    {
        var reversed = Direction.Rz | (isInX ? Direction.Ux | Direction.Ry : Direction.Uy | Direction.Rx);
        return reversed.HasFlag(direction) ? -1 : 1;
    }
}
