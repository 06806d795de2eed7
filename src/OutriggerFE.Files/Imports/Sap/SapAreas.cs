using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>Reads areas, with all that is assigned to them.</summary>
internal sealed class SapAreas(SapTables tables, SapMaterials materials, SapObjects<JointObject> joints)
{
    private const int MostCorners = 400;

    private readonly OrderedDictionary<string, SapRecord> sections =
        tables.ByName("AREA SECTION PROPERTIES", "Section");
    private readonly Dictionary<string, double> angles = [];
    private readonly Dictionary<string, JointObject[]> corners = [];

    /// <summary>
    /// The joints that automatic meshing adds, where they take restraints or a diaphragm from the corners.
    /// </summary>
    public List<JointObject> MeshJoints { get; } = [];

    public SapAxes AxesOf(AreaObject area)
    {
        var one = LocalAxes.OfArea(area.Corners, angles.GetValueOrDefault(area.Name));

        return new SapAxes(one, area.Normal.Cross(one), area.Normal);
    }

    public SapObjects<AreaObject> Read()
    {
        var areas = new SapObjects<AreaObject>(tables, "Area");
        var assigned = tables.ByName("AREA SECTION ASSIGNMENTS", "Area");
        foreach (var rows in tables["CONNECTIVITY - AREA"].GroupBy(row => row.Text("Area"), SapRecord.Names))
        {
            areas.Add(rows.Key, Area(rows));
            if (!assigned.ContainsKey(rows.Key))
            {
                tables.Warn(rows.First(), "no section is assigned to it, so it has no stiffness or mass");
            }
        }

        foreach (var row in tables.ByName("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Area").Values)
        {
            angles[areas[row, "Area"].Name] = row.Number("Angle");
        }

        areas.Assign("AREA SECTION ASSIGNMENTS", WithSection);
        areas.Assign("AREA STIFFNESS MODIFIERS", (area, row) => Modified(area, row, "", "MassMod", "WeightMod"));
        areas.Assign("AREA AUTO MESH ASSIGNMENTS", (area, row) =>
            area with { Mesh = new SapAreaMesh(tables, row, corners[area.Name]).Read(MeshJoints) }
        );
        areas.Accumulate("AREA EDGE CONSTRAINT ASSIGNMENTS", (area, row) =>
            area with { HasEdgeConstraints = area.HasEdgeConstraints || row.Flag("Constrained") }
        );
        var massPerArea = tables.Mass / Math.Pow(tables.Length, 2);
        areas.AddMasses("AREA ADDED MASS ASSIGNMENTS", (area, row) =>
            area with { AddedMass = area.AddedMass + row.NotNegative("MassPerArea") * massPerArea }
        );
        areas.Accumulate("AREA SPRING ASSIGNMENTS", WithSpring);
        return areas;
    }

    // An area of more than four joints goes on in more rows.
    private AreaObject Area(IGrouping<string, SapRecord> rows)
    {
        string[] keys = ["Joint1", "Joint2", "Joint3", "Joint4"];
        JointObject[] found =
            [.. rows.SelectMany(row => keys.Where(key => row.Find(key) is not null).Select(key => joints[row, key]))];
        var first = rows.First();
        if (found.Length is < 3 or > MostCorners || found.Length != first.Number("NumJoints", found.Length))
        {
            throw first.Refuse($"the area has {found.Length} joints; give all of them, from 3 to {MostCorners}");
        }

        var name = $"area {rows.Key}";
        corners[name] = [.. found.DistinctBy(joint => joint.Name)];
        return new AreaObject(name, first.Line, Array.ConvertAll(corners[name], joint => joint.Position))
        {
            HasEdgeConstraints = false,
            Mesh = SapAreaMesh.Whole,
        };
    }

    private AreaObject WithSection(AreaObject area, SapRecord assignment)
    {
        if (assignment.Is("Section", "None"))
        {
            return area;
        }

        var row = sections.GetValueOrDefault(assignment.Text("Section"))
            ?? throw assignment.Refuse($"{assignment.Quote("Section")} is not defined; export all the tables");
        const string Advice = "use a shell, a plate or a membrane of one layer";
        row.Require("AreaType", Advice, "Shell");
        row.Require("Type", Advice, "Shell-Thin", "Shell-Thick", "Plate-Thin", "Plate-Thick", "Membrane");
        if (!row.Flag("DrillDOF", true) && !row.IsOneOf("Type", "Plate-Thin", "Plate-Thick"))
        {
            tables.Note(row, "the section is given a drilling stiffness, although the file turns that off");
        }

        var (material, weight) = materials.Of(row, assignment, isFrame: false);
        var thickness = row.Positive("Thickness") * tables.Length;
        var ratio = row.NotNegative("BendThick", row.Number("Thickness")) / row.Number("Thickness");
        var stretching = row.Is("Type", "Plate-Thin") || row.Is("Type", "Plate-Thick") ? 0 : 1;
        var bending = row.Is("Type", "Membrane") ? 0 : Math.Pow(ratio, 3);
        var isThick = row.Is("Type", "Shell-Thick") || row.Is("Type", "Plate-Thick");
        var behaviour = new ShellBehaviour
        {
            Axis = AxesOf(area).One,
            Membrane = (stretching, stretching, stretching),
            Bending = (bending, bending, bending),
            TransverseShear = isThick && ratio > 0 ? ratio : double.PositiveInfinity,
        };
        var plain = area with
        {
            Section = new AreaSection(thickness, material, behaviour),
            SelfMass = material.Density * thickness,
            SelfWeight = weight * thickness,
        };
        return Modified(plain, row, "Mod", "MMod", "WMod");
    }

    private AreaObject Modified(AreaObject area, SapRecord row, string suffix, string mass, string weight)
    {
        if (area.Section is not { Behaviour: var old } section)
        {
            return area;
        }

        double Factor(string force) => row.NotNegative(force + suffix, 1);
        (double, double, double) Times((double Along, double Across, double Shear) by, string kind) =>
            (by.Along * Factor($"{kind}11"), by.Across * Factor($"{kind}22"), by.Shear * Factor($"{kind}12"));
        var shear = Math.Sqrt(Factor("v13") * Factor("v23"));
        if (double.IsFinite(old.TransverseShear) && Factor("v13") != Factor("v23"))
        {
            tables.Note(row, "the modifiers of v13 and v23 differ, and their geometric mean is used for both");
        }

        var behaviour = old with
        {
            Membrane = Times(old.Membrane, "f"),
            Bending = Times(old.Bending, "m"),
            TransverseShear = shear > 0 ? old.TransverseShear * shear : double.PositiveInfinity,
        };
        return area with
        {
            Section = behaviour.Bends || behaviour.Stretches ? section with { Behaviour = behaviour } : null,
            SelfMass = row.NotNegative(mass, 1) * area.SelfMass,
            SelfWeight = row.NotNegative(weight, 1) * area.SelfWeight,
        };
    }

    private AreaObject WithSpring(AreaObject area, SapRecord row)
    {
        row.Require("Face", "put springs on the top or the bottom face, or on the joints", "Top", "Bottom");
        var along = AxesOf(area).OfSpring(row);
        var stiffness = row.NotNegative("Stiffness") * tables.Force / Math.Pow(tables.Length, 3);
        return area with { Springs = [.. area.Springs, (along, stiffness)] };
    }
}
