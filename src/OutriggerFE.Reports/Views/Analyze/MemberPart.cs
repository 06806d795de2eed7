using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Slabs;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>
/// What a designer reads of a 3D model: the outriggers' members and worth, and where the drift comes from.
/// </summary>
internal sealed class MemberPart(MemberReport report, Response response)
{
    private static readonly string[] RigidNotes =
    [
        "A rigid floor takes the force of any chord in it, so chords show none. Design them, or the slab, for the "
            + "level force at one joint; and the floor for the force that it passes to the core along the load.",
        "Real slabs stretch, so an outrigger saves less drift than this; a shallow solid arm far less.",
    ];

    private readonly Model3D model = report.Model;

    public IEnumerable<Table> Tables => [Worth(), Forces(), Shares()];

    /// <summary>The largest tension in any one column of each storey; zero if none has any.</summary>
    public static IEnumerable<double> ColumnTensions(LoadResponse load) =>
        load.ColumnForces.Select(forces => forces.Max());

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteFinite("mass", report.Mass);
        json.WriteNumbers("outriggerMasses", report.Outriggers.Select(outrigger => outrigger.Mass));
        json.WriteNumbers("steelMasses", report.Outriggers.Select(outrigger => outrigger.SteelMass));
    }

    public void WriteTo(Utf8JsonWriter json, LoadResponse load)
    {
        var (outriggers, shares, twist, _) = load.Design!;
        json.WriteNumbers("braceForces", outriggers.Select(outrigger => outrigger.BraceForce));
        json.WriteNumbers("chordForces", outriggers.Select(outrigger => outrigger.ChordForce));
        json.WriteNumbers("floorForces", outriggers.Select(outrigger => outrigger.FloorForce));
        json.WriteNumbers("jointForces", outriggers.Select(outrigger => outrigger.JointForce));
        json.WriteNumbers("driftSaved", report.Outriggers.Select(outrigger => outrigger.DriftSaved[load.Index]));
        json.WriteNumbers("columnTensions", ColumnTensions(load));
        json.WriteNumbers("twist", twist);
        json.WriteStartObject("driftShares");
        foreach (var (key, _, value) in Parts(shares))
        {
            json.WriteFinite(key, value);
        }

        json.WriteEndObject();
        var members =
            outriggers.SelectMany((outrigger, i) => outrigger.Members.Select(forces => (Outrigger: i, Forces: forces)));
        json.WriteObjects("members", members, entry =>
        {
            var (member, from, to) = entry.Forces;
            json.WriteNumber("outrigger", entry.Outrigger + 1);
            json.WriteString("key", member.Source);
            json.WriteString("kind", member.Name);
            json.WriteNumbers("from", Position(from));
            json.WriteNumbers("to", Position(to));
            json.WriteFinite("force", entry.Forces.Force);
            json.WriteFinite("shear", Math.Abs(entry.Forces.Shear));
            json.WriteFinite("moment", entry.Forces.Moment);
            json.WriteFinite("stress", entry.Forces.Stress);
        });
    }

    private static (string Key, string Title, double Value)[] Parts(DriftShares shares) =>
        [
            ("core", "Core", shares.Core),
            ("columns", "Columns, by their stretch", shares.Columns),
            ("frames", "Frames", shares.Frames),
            ("outriggers", "Outriggers", shares.Outriggers),
            ("foundation", "Foundation", shares.Foundation),
        ];

    private string[] OfSpectra(string note) => response.StaticLoads.Length < response.Loads.Length ? [note] : [];

    private double[] Position(Vector3D at)
    {
        var (x, y) = model.AsDescribed(at.X, at.Y);
        return [x, y, at.Z];
    }

    /// <summary>"(9, 9) to (22, 9), storeys 26–27", in the model's units.</summary>
    private string Place(MemberForces member)
    {
        string InPlan(Vector3D at)
        {
            var metre = model.Building.Units.Size(Dimension.Length);
            var (x, y) = model.AsDescribed(at.X / metre, at.Y / metre);
            return Invariant($"({Math.Round(x, 2) + 0}, {Math.Round(y, 2) + 0})");
        }

        double Floor(Vector3D at) => Math.Round(model.Storeys.FloorNumber(at.Z), 6);
        var bottom = (int)Math.Floor(Math.Min(Floor(member.From), Floor(member.To)));
        var top = (int)Math.Ceiling(Math.Max(Floor(member.From), Floor(member.To)));
        var height = (top - bottom) switch
        {
            0 => $"floor {top}",
            1 => $"storey {top}",
            _ => $"storeys {bottom + 1}–{top}",
        };
        return $"{string.Join(" to ", new[] { InPlan(member.From), InPlan(member.To) }.Distinct())}, {height}";
    }

    private Table Worth()
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Integer("Outrigger"),
            Column.Number("Steel (t)"),
            Column.Number("All members (t)"),
            Column.Number("Drift saved", Dimension.Length),
            Column.Number("Drift saved a tonne", Dimension.Length),
            Column.Number("Through a floor", Dimension.Force),
            Column.Number("At one joint", Dimension.Force),
        ];
        Cell[] Row(LoadResponse load, int i)
        {
            var (mass, steel, saved) = report.Outriggers[i];
            var (_, floor, joint) = load.Design!.Outriggers[i];
            return
            [
                load.Load.Name,
                i + 1,
                steel / 1e3,
                mass / 1e3,
                saved[load.Index],
                saved[load.Index] / (mass / 1e3),
                floor,
                joint,
            ];
        }

        var rows = response.Loads.SelectMany(load => response.Heights.Select((_, i) => Row(load, i)));
        return new Table("What each outrigger weighs and does", columns, rows)
        {
            Name = "outrigger-worth",
            Notes =
            [
                "The drift saved is the roof's without that outrigger, less the roof's with it.",
                .. RigidFloors.AreIn(model) ? RigidNotes : [],
                .. report.Outriggers.Any(outrigger => outrigger.DriftSaved.Any(double.IsNaN))
                    ? ["An empty cell means that it then buckles, or that its period is beyond the spectrum."]
                    : Array.Empty<string>(),
            ],
        };
    }

    private Table Forces()
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Text("Members"),
            Column.Text("Kind"),
            Column.Integer("Count"),
            Column.Number("Most tension", Dimension.Force),
            Column.Number("Most compression", Dimension.Force),
            Column.Number("Most shear", Dimension.Force),
            Column.Number("Most moment", Dimension.Moment),
            Column.Number("Most stress", Dimension.Stress),
            Column.Text("The most stressed"),
        ];
        IEnumerable<Cell[]> Rows(LoadResponse load)
        {
            foreach (var outrigger in load.Design!.Outriggers)
            {
                // What is left of an exact zero is not shown.
                var noise = 1e-7 * outrigger.Members.Select(forces => Math.Abs(forces.Force)).DefaultIfEmpty().Max();
                foreach (var entry in outrigger.Members.GroupBy(forces => forces.Member.Source))
                {
                    double Most(Func<MemberForces, double> value) => entry.Max(value) > noise ? entry.Max(value) : 0;
                    var pushing = load.Load.Spectrum is null ? -1 : 1;
                    Cell Axial(int sign) =>
                        entry.First().Member is ShellMember ? Cell.Empty : Most(m => m.Axials.Max(n => sign * n));

                    // Mirror images differ by rounding, so the first within that of the largest is named.
                    var worst = entry.First(m => !(m.Stress < (1 - 1e-6) * entry.Max(other => other.Stress)));
                    yield return
                    [
                        load.Load.Name,
                        entry.Key,
                        worst.Member.Name,
                        entry.Count(),
                        Axial(1),
                        Axial(pushing),
                        Most(m => Math.Abs(m.Shear)),
                        Most(m => m.Moment),
                        Most(m => m.Stress),
                        Place(worst),
                    ];
                }
            }
        }

        return new Table("The outriggers' members", columns, response.Loads.SelectMany(Rows))
        {
            Name = "outrigger-members",
            Notes =
            [
                "These are from the lateral load alone, for whole members as they were drawn. A wall's shear and "
                    + "stress are on an upright cut. Its moment is the shear times the length, as if no floor helped.",
                .. OfSpectra("Under a spectrum a force has no sign: its peak is both a tension and a compression."),
            ],
        };
    }

    private Table Shares()
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Text("Part"),
            Column.Number("Drift", Dimension.Length),
            Column.Percent("Share", 1),
        ];
        IEnumerable<Cell[]> Rows(LoadResponse load) =>
            Parts(load.Design!.Shares).Where(part => part.Value != 0).Append(
                (Key: "", Title: "All", Value: load.RoofDrift)
            )
                .Select(Cell[] (part) => [load.Load.Name, part.Title, part.Value, part.Value / load.RoofDrift]);
        return new Table("Where the roof drift comes from", columns, response.Loads.SelectMany(Rows))
        {
            Name = "drift-shares",
            Notes =
            [
                "By virtual work. Stiffening a part by 1 % takes 1 % of its share off the drift.",
                .. OfSpectra(
                    "Under a spectrum these shares, and the deflected shape, are those of the static forces that give "
                        + "the roof its peak."
                ),
            ],
        };
    }
}
