using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>A frame's or an area's local axes, and the directions that its loads and springs name.</summary>
internal readonly record struct SapAxes(Vector3D One, Vector3D Two, Vector3D Three)
{
    public Vector3D ToGlobal(Vector3D local) => local.X * One + local.Y * Two + local.Z * Three;

    /// <summary>The force of a unit load. Null if it is given in a coordinate system of the user's own.</summary>
    /// <param name="row">With CoordSys and Dir.</param>
    /// <param name="projected">The share of the object's length or area that is seen from a direction.</param>
    public Vector3D? OfLoad(SapRecord row, Func<Vector3D, double> projected)
    {
        if (!row.IsOneOf("CoordSys", "GLOBAL", "Local"))
        {
            return null;
        }

        var words = row.Text("Dir").ToUpperInvariant().Split(' ');
        var along = words[0] switch
        {
            "GRAVITY" or "GRAV" => -Vector3D.UnitZ,
            "X" => Vector3D.UnitX,
            "Y" => Vector3D.UnitY,
            "Z" => Vector3D.UnitZ,
            _ => Numbered(row),
        };
        return words is [_, ['P', 'R', 'O', 'J', ..]] ? projected(along) * along : along;
    }

    /// <summary>A spring's line of action. A linear analysis lets every spring both push and pull.</summary>
    public Vector3D OfSpring(SapRecord row)
    {
        row.Require("Type", "use a simple spring", "Simple");
        row.Require("CoordSys", "give its direction in the GLOBAL system", "Local", "GLOBAL");
        if (row.IsOneOf("Dir1Type", "Object Axes"))
        {
            return Numbered(row);
        }

        if (row.Find("NormalDir") is not null)
        {
            return Three;
        }

        var vector = row.Vector("VecX", "VecY", "VecZ");
        return vector == default
            ? throw row.Refuse($"{row.Quote("Dir1Type")} is not modelled; put the spring along a local axis")
            : (row.Is("CoordSys", "GLOBAL") ? vector : ToGlobal(vector)).Unit;
    }

    private Vector3D Numbered(SapRecord row) => row.Text("Dir") switch
    {
        "1" => One,
        "2" => Two,
        "3" => Three,
        "-1" => -One,
        "-2" => -Two,
        "-3" => -Three,
        _ => throw row.Refuse($"{row.Quote("Dir")} is not a direction; correct it"),
    };
}
