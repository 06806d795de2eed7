using System.Globalization;
using System.Text.RegularExpressions;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;
using Table = System.Collections.Generic.List<System.Collections.Generic.Dictionary<string, string>>;

namespace OutriggerFE.Tests.Exchange;

/// <summary>
/// Reads a SAP2000 text model as SAP2000 defines it, with no code of the exporter's, and solves it in its own units.
/// </summary>
internal sealed partial class S2kModel
{
    private static readonly string[] Global = ["UX", "UY", "UZ", "RX", "RY", "RZ"],
        Local = ["U1", "U2", "U3", "R1", "R2", "R3"];

    private readonly Dictionary<string, Table> tables;
    private readonly Dictionary<string, Node> joints = [];
    private readonly Structure structure = new();

    public S2kModel(string text)
    {
        tables = Tables(text);
        var active = Flags(this["ACTIVE DEGREES OF FREEDOM"][0], Global);
        var restraints = this["JOINT RESTRAINT ASSIGNMENTS"]
            .ToDictionary(row => row["Joint"], row => Flags(row, Local));
        foreach (var row in this["JOINT COORDINATES"])
        {
            var at = new Vector3D(Number(row, "XorR"), Number(row, "Y"), Number(row, "Z"));
            joints[row["Joint"]] = structure.AddNode(
                row["Joint"],
                at,
                active & ~restraints.GetValueOrDefault(row["Joint"])
            );
        }

        Assert.Equal(joints.Count, joints.Values.DistinctBy(joint => joint.Position).Count());
        this["CONNECTIVITY - FRAME"].ForEach(AddFrame);
        this["CONNECTIVITY - AREA"].ForEach(AddArea);
        AddConstraints();
        this["JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"].ForEach(AddSprings);
        this["JOINT ADDED MASS ASSIGNMENTS"].ForEach(AddMasses);
        this["FRAME ADDED MASS ASSIGNMENTS"].ForEach(row => Spread(row, "Frame", "MassPerLen", "JointI", "JointJ"));
        this["AREA ADDED MASS ASSIGNMENTS"]
            .ForEach(row => Spread(row, "Area", "MassPerArea", "Joint1", "Joint2", "Joint3", "Joint4"));
        Equations = new Equations(structure);
        if (this["CASE - STATIC 4 - NONLINEAR PARAMETERS"] is [var nonlinear])
        {
            Equations = AfterPDelta(nonlinear);
        }
    }

    public Equations Equations { get; }

    /// <summary>Those of the linear static cases, which have their names.</summary>
    public IEnumerable<string> Patterns =>
        this["LOAD CASE DEFINITIONS"].Where(row => row["Type"] == "LinStatic").Select(row => row["Case"]);

    public Table this[string name] => tables.GetValueOrDefault(name, []);

    public static Dictionary<string, Table> Tables(string text)
    {
        Dictionary<string, Table> tables = [];
        Table current = [];
        foreach (
            var line in Continuation().Replace(text, " ").Split('\n').TakeWhile(line => line.Trim() != "END TABLE DATA")
        )
        {
            if (line.StartsWith("TABLE:", StringComparison.Ordinal))
            {
                tables.Add(line.Split('"')[1], current = []);
            }
            else if (Pair().Matches(line) is { Count: > 0 } pairs)
            {
                current.Add(pairs.ToDictionary(pair => pair.Groups[1].Value, pair => pair.Groups[2].Value.Trim('"')));
            }
        }

        return tables;
    }

    public double Sway(string pattern, string joint, Direction along = Direction.Ux) =>
        Solve(pattern)[joints[joint][along]];

    private Solution Solve(string pattern)
    {
        var loads = new NodalLoads();
        foreach (var row in this["JOINT LOADS - FORCE"].Where(row => row["LoadPat"] == pattern))
        {
            foreach (var (direction, field) in Node.Directions.Zip(["F1", "F2", "F3"]))
            {
                loads.Add(joints[row["Joint"]][direction], Number(row, field));
            }
        }

        return Equations.Solve(loads);
    }

    /// <summary>An upright frame's compression P in the nonlinear case takes P/h from its sway stiffness.</summary>
    private Equations AfterPDelta(Dictionary<string, string> nonlinear)
    {
        Assert.Equal("P-Delta", nonlinear["GeoNonLin"]);
        var linear = this["LOAD CASE DEFINITIONS"].Where(row => row["Type"] is "LinStatic" or "LinModal");
        Assert.All(linear, row => Assert.Equal(nonlinear["Case"], row["InitialCond"]));
        var load = Row("CASE - STATIC 1 - LOAD ASSIGNMENTS", "Case", nonlinear["Case"])!;
        var solution = Solve(load["LoadName"]);
        List<GeometricStiffness> weights = [];
        foreach (var frame in structure.Elements.OfType<Beam>())
        {
            var span = frame.End.Position - frame.Start.Position;
            var shortening = solution[frame.Start[Direction.Uz]] - solution[frame.End[Direction.Uz]];
            var perHeight = frame.Section.EA * shortening / (span.Z * span.Z);
            foreach (var sway in Node.Each(span is { X: 0, Y: 0 } ? Direction.Ux | Direction.Uy : Direction.None))
            {
                weights.Add(GeometricStiffness.OfDrift(perHeight, new(frame.End[sway], 1), new(frame.Start[sway], -1)));
            }
        }

        return Equations.Softened([.. weights], Number(load, "LoadSF"));
    }

    private static double Number(Dictionary<string, string>? row, string field) =>
        double.Parse(row?[field] ?? "0", CultureInfo.InvariantCulture);

    private static Direction Flags(Dictionary<string, string> row, string[] names) =>
        Node.Directions.Where((_, i) => row[names[i]] == "Yes")
            .Aggregate(Direction.None, (all, direction) => all | direction);

    private Dictionary<string, string>? Row(string table, string field, string value) =>
        this[table].Find(row => row[field] == value);

    private (double E, double Poisson) MaterialOf(Dictionary<string, string> section)
    {
        var material = Row("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", "Material", section["Material"])!;
        return (Number(material, "E1"), Number(material, "U12"));
    }

    private void AddSprings(Dictionary<string, string> row)
    {
        foreach (var (direction, field) in Node.Directions.Zip(Local))
        {
            structure.Add(Spring.Grounded(joints[row["Joint"]], direction, Number(row, field)));
        }
    }

    private void AddMasses(Dictionary<string, string> row)
    {
        string[] fields = ["Mass1", "Mass2", "Mass3", "MMI1", "MMI2", "MMI3"];
        foreach (var (direction, field) in Node.Directions.Zip(fields))
        {
            structure.AddMass(joints[row["Joint"]], direction, Number(row, field));
        }
    }

    /// <summary>
    /// Shares a frame's or a rectangle's mass among its joints, in plan only, as our own models have it.
    /// </summary>
    private void Spread(Dictionary<string, string> row, string kind, string field, params string[] corners)
    {
        var drawn = Row($"CONNECTIVITY - {kind.ToUpperInvariant()}", kind, row[kind])!;
        var nodes = Array.ConvertAll(corners, corner => joints[drawn[corner]]);
        double Side(int i) => (nodes[i + 1].Position - nodes[i].Position).Length;
        var mass = Number(row, field) * Side(0) * (nodes.Length == 4 ? Side(1) : 1);
        Array.ForEach(nodes, node => structure.AddMass(node, Direction.Ux | Direction.Uy, mass / nodes.Length));
    }

    private void AddArea(Dictionary<string, string> area)
    {
        var name = Row("AREA SECTION ASSIGNMENTS", "Area", area["Area"])!["Section"];
        var section = Row("AREA SECTION PROPERTIES", "Section", name)!;
        Assert.Equal(("Shell", "Shell-Thick", "Yes"), (section["AreaType"], section["Type"], section["DrillDOF"]));
        Assert.Equal(section["Thickness"], section["BendThick"]);
        Assert.All(section.Where(field => field.Key.EndsWith("Mod", StringComparison.Ordinal)), IsOne);

        var (e, poisson) = MaterialOf(section);
        Node[] corners = [.. Enumerable.Range(1, 4).Select(i => joints[area[$"Joint{i}"]])];
        structure.Add(new Shell(corners, new ShellSection(Number(section, "Thickness"), e, poisson)));

        static void IsOne(KeyValuePair<string, string> modifier) => Assert.Equal("1", modifier.Value);
    }

    private void AddFrame(Dictionary<string, string> frame)
    {
        Dictionary<string, string>? Own(string table) => Row(table, "Frame", frame["Frame"]);

        var section = Row(
            "FRAME SECTION PROPERTIES 01 - GENERAL",
            "SectionName",
            Own("FRAME SECTION ASSIGNMENTS")!["AnalSect"]
        )!;
        var (e, poisson) = MaterialOf(section);
        var g = e / (2 * (1 + poisson));
        var releases = Own("FRAME RELEASE ASSIGNMENTS 1 - GENERAL");
        double Unless(string release, double rigidity) => releases?[release] == "Yes" ? 0 : rigidity;
        Flexure Plane(string moment, string inertia, string area)
        {
            Assert.Equal(releases?[moment + "I"], releases?[moment + "J"]);
            return new(
                Unless(moment + "I", e * Number(section, inertia)),
                Number(section, area) > 0 ? g * Number(section, area) : double.PositiveInfinity
            );
        }

        // Axis 2 lies in the vertical plane of the frame, or along x if the frame is vertical,
        // until it is turned about axis 1.
        var (start, end) = (joints[frame["JointI"]], joints[frame["JointJ"]]);
        var axis = (end.Position - start.Position).Unit;
        var second = double.Hypot(axis.X, axis.Y) < 1e-3 ? Vector3D.UnitX : (Vector3D.UnitZ - axis.Z * axis).Unit;
        var (sin, cos) = double.SinCosPi(Number(Own("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"), "Angle") / 180);
        var rigidities = new FrameSection(Plane("M3", "I33", "AS2"))
        {
            OutOfPlane = Plane("M2", "I22", "AS3"),
            EA = e * Number(section, "Area"),
            GJ = Unless("TI", g * Number(section, "TorsConst")),
        };
        var offsets = Own("FRAME OFFSET ALONG LENGTH ASSIGNMENTS");
        structure.Add(
            new Beam(start, end, rigidities, cos * second + sin * axis.Cross(second))
            {
                RigidEnds = (
                    Number(offsets, "LengthI") * Number(offsets, "RigidFactor"),
                    Number(offsets, "LengthJ") * Number(offsets, "RigidFactor")
                ),
            }
        );
    }

    private void AddConstraints()
    {
        foreach (
            var members in this["JOINT CONSTRAINT ASSIGNMENTS"]
                .GroupBy(row => row["Constraint"], row => joints[row["Joint"]])
        )
        {
            var (body, equal) = (
                Row("CONSTRAINT DEFINITIONS - BODY", "Name", members.Key),
                Row("CONSTRAINT DEFINITIONS - EQUAL", "Name", members.Key)
            );
            foreach (var slave in members.Skip(1))
            {
                var master = members.First();
                var directions = ((body ?? equal) is { } row ? Flags(row, Global) : Direction.PlaneXY) & slave.Active;
                if (equal is null)
                {
                    structure.Link(master, slave, directions);
                }

                foreach (var direction in Node.Directions.Where(one => equal is not null && directions.HasFlag(one)))
                {
                    structure.Constrain(slave, direction, new Term(master[direction], 1));
                }
            }
        }
    }

    [GeneratedRegex(@" _\r?\n")]
    private static partial Regex Continuation();

    [GeneratedRegex("(\\w+)=(\"[^\"]*\"|\\S+)")]
    private static partial Regex Pair();
}
