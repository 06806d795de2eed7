using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using static System.FormattableString;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>
/// Reads diaphragm, body and equal constraints. Diaphragms that share a joint become one, as in SAP2000.
/// </summary>
internal sealed class SapConstraints(SapTables tables, SapObjects<JointObject> joints)
{
    private readonly OrderedDictionary<string, SapRecord> diaphragms =
        tables.ByName("CONSTRAINT DEFINITIONS - DIAPHRAGM", "Name");

    private readonly OrderedDictionary<string, SapRecord> bodies =
        tables.ByName("CONSTRAINT DEFINITIONS - BODY", "Name");
    private readonly OrderedDictionary<string, SapRecord> equals =
        tables.ByName("CONSTRAINT DEFINITIONS - EQUAL", "Name");

    // By joint, its diaphragm; and by diaphragm, the one that it has become part of.
    private readonly Dictionary<string, string> diaphragmOf = [];
    private readonly Dictionary<string, string> mergedInto = [];

    /// <summary>Puts the joints into their diaphragms, and returns the other constraints.</summary>
    public List<TiedJoints> Read(Direction active)
    {
        List<TiedJoints> ties = [];
        var assignments = tables["JOINT CONSTRAINT ASSIGNMENTS"];
        foreach (var rows in assignments.GroupBy(row => row.Text("Constraint"), SapRecord.Names))
        {
            JointObject[] members = [.. rows.Select(row => joints[row, "Joint"]).DistinctBy(joint => joint.Name)];
            if (diaphragms.TryGetValue(rows.Key, out var diaphragm))
            {
                AddDiaphragms(diaphragm, members);
                continue;
            }

            var row = bodies.GetValueOrDefault(rows.Key) ?? equals.GetValueOrDefault(rows.Key)
                ?? throw rows.First().Refuse(
                    $"{rows.First().Quote("Constraint")} is not a diaphragm, body or equal constraint; use one of those"
                );
            row.Require("CoordSys", "define the constraint in the GLOBAL system", "GLOBAL");
            var isRigid = bodies.ContainsKey(rows.Key);
            var directions = row.Directions("UX UY UZ RX RY RZ");

            // In plan, a level body is a diaphragm.
            if (isRigid && (directions | ~active).HasFlag(Direction.PlaneXY) && ByLevel(members).Count == 1)
            {
                AddDiaphragm(rows.Key, members);
                directions &= ~Direction.PlaneXY;
            }

            if ((directions & active) != Direction.None)
            {
                Vector3D[] positions = Array.ConvertAll(members, joint => joint.Position);
                ties.Add(new TiedJoints($"constraint {rows.Key}", row.Line, positions, directions & active, isRigid));
            }
        }

        joints.Apply(assignments, "Joint", (joint, _) =>
            diaphragmOf.TryGetValue(joint.Name, out var name) ? joint with { Diaphragm = Merged(name) } : joint
        );
        return ties;
    }

    private void AddDiaphragms(SapRecord row, JointObject[] members)
    {
        const string Advice = "define the diaphragm about the GLOBAL axis Z";
        row.Require("CoordSys", Advice, "GLOBAL");
        row.Require("Axis", Advice, "Z", "Auto");
        var levels = ByLevel(members);
        if (levels.Count > 1 && !(row.Flag("MultiLevel") && row.IsOneOf("Axis", "Z")))
        {
            throw row.Refuse("a diaphragm over several heights is not modelled; give each level its own");
        }

        foreach (var level in levels)
        {
            var height = levels.Count == 1 ? "" : Invariant($" at {level[0].Position.Z} m");
            AddDiaphragm(row.Text("Name") + height, level);
        }
    }

    private void AddDiaphragm(string name, IEnumerable<JointObject> members)
    {
        foreach (var joint in members.Where(joint => !diaphragmOf.TryAdd(joint.Name, name)))
        {
            if (Merged(diaphragmOf[joint.Name]) is var other && other != Merged(name))
            {
                mergedInto[Merged(name)] = other;
            }
        }
    }

    private string Merged(string name)
    {
        while (mergedInto.TryGetValue(name, out var other))
        {
            name = other;
        }

        return name;
    }

    private List<List<JointObject>> ByLevel(JointObject[] members)
    {
        var tolerance = tables.Tolerance;
        List<List<JointObject>> levels = [];
        foreach (var joint in members.OrderBy(joint => joint.Position.Z))
        {
            if (levels.Count == 0 || joint.Position.Z - levels[^1][0].Position.Z > tolerance)
            {
                levels.Add([]);
            }

            levels[^1].Add(joint);
        }

        return levels;
    }
}
