using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the joints' restraints, springs, diaphragms, masses and loads.</summary>
internal sealed class EtabsJoints(EtabsFile file, EtabsGeometry geometry, EtabsLoads loads)
{
    private const string Harmless = "USERJOINT MASSUZ MASSRX MASSRY GUID FLOORMESH INCLUDEINANALYSISMESH";

    private static readonly string[] SpringKeys = ["UX", "UY", "UZ", "RX", "RY", "RZ"];

    public JointObject[] Read()
    {
        var assigned = file["POINTASSIGN"].GroupBy(EtabsGeometry.ObjectOf).Select(Assigned);
        var loaded = file["POINTLOAD"].GroupBy(EtabsGeometry.ObjectOf)
            .Select(lines => Joint(lines.First()) with { Loads = loads.OnJoint(lines) });
        return [.. assigned, .. loaded];
    }

    private JointObject Joint(EtabsRecord record)
    {
        var level = geometry.LevelOf(record[1], record.Line);
        var position = geometry.Position(record[0], level, 0, record.Line);
        return new($"joint {Typography.Shorten(record[0])} of {Typography.Shorten(record[1])}", record.Line, position);
    }

    private JointObject Assigned(IEnumerable<EtabsRecord> lines)
    {
        var joint = Joint(lines.First());
        var fields = new EtabsFields(file, joint.Name, lines, 2);
        var mass = (fields.Size("MASSUXUY") ?? 0) * file.Mass;
        var rotary = (fields.Size("MASSRZ") ?? 0) * file.Mass * file.Length * file.Length;
        var diaphragm = geometry.RigidDiaphragm(fields);
        joint = joint with
        {
            Restraints = file.Directions(fields.Text("RESTRAINT") ?? "", fields.Line),
            Springs = Springs(fields),
            Diaphragm = diaphragm,
            IsDisconnected = diaphragm is null && !EtabsGeometry.TakesDiaphragmFromArea(fields),
            Mass = (mass, mass, rotary),
        };
        fields.PassOver(Harmless);
        return joint;
    }

    /// <summary>Those of a named property, or the joint's own in version 9.</summary>
    private (Direction, double)[] Springs(EtabsFields joint)
    {
        var named = joint.Text("SPRINGPROP") is { } name ? file.Definition("POINTSPRING", "spring", name, joint) : null;
        if (named?.Word("STIFFNESSOPTION") is not (null or "" or "USERDEFINED"))
        {
            throw named.Bad("STIFFNESSOPTION", "is not modelled; type the spring's stiffnesses");
        }

        List<(Direction, double)> springs = [];
        foreach (var key in SpringKeys)
        {
            var unit = key[0] == 'U' ? file.Force / file.Length : file.Force * file.Length;
            if ((named?.Size(key) ?? joint.Size($"SPRING{key}")) is > 0 and var stiffness)
            {
                springs.Add((file.Directions(key, joint.Line), unit * stiffness));
            }
        }

        named?.PassOver("NONLINEARSPECOPTION NONLINEAROPTION COLOR NOTES GUID");
        return [.. springs];
    }
}
