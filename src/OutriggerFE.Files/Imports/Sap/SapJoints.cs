using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>Reads joints, with their restraints, springs, masses and forces.</summary>
internal sealed class SapJoints(SapTables tables, SapPatterns patterns, Direction active)
{
    private const string Six = "U1 U2 U3 R1 R2 R3";

    public SapObjects<JointObject> Read()
    {
        var joints = new SapObjects<JointObject>(tables, "Joint");
        foreach (var (label, row) in tables.ByName("JOINT COORDINATES", "Joint"))
        {
            joints.Add(label, new JointObject($"joint {label}", row.Line, tables.Length * Position(row)));
        }

        joints.Assign("JOINT RESTRAINT ASSIGNMENTS", (joint, row) => joint with { Restraints = row.Directions(Six) });
        joints.Accumulate("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", WithSprings);
        joints.AddMasses(
            "JOINT ADDED MASS ASSIGNMENTS",
            (joint, row) => WithMass(joint, row, "Mass", "MMI", tables.Mass)
        );
        joints.AddMasses(
            "JOINT ADDED MASS BY WEIGHT ASSIGNMENTS",
            (joint, row) => WithMass(joint, row, "Weight", "WMI", tables.Force / DrawnModel.Gravity)
        );
        joints.Accumulate("JOINT LOADS - FORCE", WithForce);
        joints.Assign("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", RequireGlobalAxes);
        WarnOfTwins(joints);
        return joints;
    }

    /// <summary>Objects meet by position here, and not by the labels of their joints.</summary>
    private void WarnOfTwins(SapObjects<JointObject> joints)
    {
        var tolerance = tables.Tolerance;
        HashSet<(double, double, double)> taken = [];
        foreach (var row in tables.ByName("JOINT COORDINATES", "Joint").Values)
        {
            var (x, y, z) = 1 / tolerance * joints[row, "Joint"].Position;
            if (!taken.Add((Math.Round(x) + 0, Math.Round(y) + 0, Math.Round(z) + 0)))
            {
                tables.Warn(row, "another joint is in its place, and the two are joined; to part them, move one");
            }
        }
    }

    private static Vector3D Position(SapRecord row)
    {
        if (!row.IsOneOf("CoordSys", "GLOBAL"))
        {
            return row.Find("GlobalX") is null
                ? throw row.Refuse($"{row.Quote("CoordSys")} is not modelled; give the joints in the GLOBAL system")
                : new Vector3D(row.Number("GlobalX"), row.Number("GlobalY"), row.Number("GlobalZ"));
        }

        row.Require("CoordType", "give Cartesian coordinates", "Cartesian", "Cylindrical");
        if (row.Is("CoordType", "Cylindrical"))
        {
            var (sin, cos) = double.SinCosPi(row.Number("T") / 180);
            return new Vector3D(row.Number("XorR") * cos, row.Number("XorR") * sin, row.Number("Z"));
        }

        return new Vector3D(row.Number("XorR"), row.Number("Y"), row.Number("Z"));
    }

    private static bool IsGlobal(SapRecord row) => row.IsOneOf("CoordSys", "GLOBAL", "Local", "Joint Local");

    private static void RequireGlobal(SapRecord row) =>
        row.Require("CoordSys", "assign it in the GLOBAL system", "GLOBAL", "Local", "Joint Local");

    private JointObject WithSprings(JointObject joint, SapRecord row)
    {
        RequireGlobal(row);
        double Unit(Direction direction) =>
            Direction.Translations.HasFlag(direction) ? tables.Force / tables.Length : tables.Force * tables.Length;
        var springs = Six.Split(' ').Zip(Node.Directions, (key, along) => (along, row.NotNegative(key) * Unit(along)));
        return joint with { Springs = [.. joint.Springs, .. springs.Where(spring => spring.Item2 > 0)] };
    }

    private JointObject WithMass(JointObject joint, SapRecord row, string mass, string inertia, double unit)
    {
        RequireGlobal(row);
        var x = row.NotNegative($"{mass}1") * unit;
        var y = row.NotNegative($"{mass}2") * unit;
        var rotary = row.NotNegative($"{inertia}3") * unit * tables.Length * tables.Length;
        if (active.HasFlag(Direction.Ux | Direction.Uy) && Math.Abs(x - y) > 1e-3 * x)
        {
            tables.Warn(row, "its masses in x and y differ; the one along the load is used in both directions");
        }

        if (row.NotNegative($"{inertia}1") + row.NotNegative($"{inertia}2") > 0)
        {
            tables.Warn(row, "its rotary inertia about x and y is left out, so the periods may be too short");
        }

        return joint with { Mass = (joint.Mass.X + x, joint.Mass.Y + y, joint.Mass.Rotary + rotary) };
    }

    private JointObject WithForce(JointObject joint, SapRecord row)
    {
        if (!IsGlobal(row))
        {
            patterns.PassOver(row, "loads in another coordinate system", mayWeigh: true);
            return joint;
        }

        if (row.Vector("M1", "M2", "M3") != default)
        {
            patterns.PassOver(row, "moments", mayWeigh: false);
        }

        var load = new PatternLoad(patterns.NameIn(row), tables.Force * row.Vector("F1", "F2", "F3"));
        return joint with { Loads = [.. joint.Loads, load] };
    }

    /// <summary>A joint's own axes are harmless if nothing that it has depends on them.</summary>
    private JointObject RequireGlobalAxes(JointObject joint, SapRecord row)
    {
        var isPlain = joint is { Restraints: Direction.None or Direction.Translations or Direction.All, Springs: [] }
            && joint.Mass == default
            && joint.Loads.Count == 0
            && active == Direction.All;
        return isPlain || row.Vector("AngleA", "AngleB", "AngleC") == default
            ? joint
            : throw row.Refuse("a joint's local axes are not modelled; give its supports and loads in the global axes");
    }
}
