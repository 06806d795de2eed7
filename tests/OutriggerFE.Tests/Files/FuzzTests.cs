using System.Globalization;
using System.Text;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Records;
using OutriggerFE.Files.Studies;
using OutriggerFE.Files.Tables;
using OutriggerFE.Tests.Support;
using OutriggerFE.Units;

namespace OutriggerFE.Tests.Files;

/// <summary>Mutated input gives a sound result or an InputException. OUTRIGGERFE_FUZZ=100 scales the count.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        .. "0 1 - + . , ; : e E ^ / * ( ) [ ] { } ' \" # & ! | > % ? \\ ~ × ² ⁻ − é 塔 H m kN g s".Split(' '),
        .. "1e308 1e-320 -1 99999999999 NaN null roof free storey ton <<: *a &a --- ,000 NPTS= DT=".Split(' '),
        " ",
        "\t",
        "\n",
        "\r",
        "\0",
        "\u00A0",
        "\uD800",
        "\uFFFE",
        "- ",
        ": ",
        "\n  ",
    ];

    private static readonly string[] Models = ["stick.yaml", "wall.yaml", "tube.yaml", "tower.yaml"];

    [Fact]
    public void Quantities() => Fuzz(5000, ["3.2×10^7 kN·m²", "1,250.5 kip-ft2", "−3,5e2 N/mm2", "12'-6\""], text =>
        {
            Assert.True(double.IsFinite(Quantity.Parse(text).Amount));
            Assert.True(double.IsFinite(Quantity.Parse(text, Dimension.FlexuralRigidity, UnitSystem.KilonewtonMetre)));
        });

    [Fact]
    public void Named_heights() =>
        Fuzz(5000, ["0.45 H", "2H/3", "108 m", "storey 27", "roof"], text =>
            Assert.InRange(Heights.Parse(text, new(40, 4), UnitSystem.NewtonMetre, "--at"), double.Epsilon, 160)
        );

    [Fact]
    public void Model_files() =>
        Fuzz(1000, [.. Models.Select(name => File.ReadAllText(Sample.Frozen(name)))], text =>
            AssertSound(ModelFile.Parse(text, Sample.Frozen("mutant.yaml")))
        );

    [Fact]
    public void Spectra_and_limits() =>
        Fuzz(400, [File.ReadAllText(Sample.Frozen("checks.yaml"))], text =>
            AssertSound(ModelFile.Parse(text, Sample.Frozen("mutant.yaml")))
        );

    [Fact]
    public void Settings()
    {
        var models = Array.ConvertAll(Models, name => ModelFile.Load(Sample.Frozen(name)));
        string[] settings =
        [
            "outriggers[1].arm={EI: 2e8 kNm2}",
            "core.I.steps.2.to=storey 3",
            "loads.shapes.power.exponent=2",
            "frame.alpha=6",
            "tube.spacing=2.5",
            "storeys={count: 6, height: 4 m}",
            "outriggers.2.truss.storeys=2",
            "mass.table.column=mass",
            "columns.A.power={base: 1 m2, taper: -0.5, exponent: 2}",
            "outriggers[1].floors=[2, 3]",
            "core.wall.width=6 m",
            "tower.members[1].wall=[[0, 4], [4, 4], [4, 0]]",
            "tower.members[2].section={diameter: 1, thickness: 0.1}",
            "mass=[9 t, 8 t, 7 t, 6 t, 5 t, 4 t]",
            "loads.v.shears={file: storeys.csv, column: wind, order: top-down, where: {height: 4}}",
        ];
        Fuzz(1500, settings, text => AssertSound(models[text.Length % models.Length].With([Setting.Parse(text)])));
    }

    [Fact]
    public void Tables()
    {
        string[] tables =
        [
            "Title\nStory,Height (m),Elevation\nRoof,3.25,9\nL2,\"4,5\",6\nL1,5.5,3\nBase,,0\n",
            "Storey;Height\n;mm\n1;3.250,5\n2;4000\n",
            "Level no   Height\n                m\n       2      3,5\n       1      4,5\n",
        ];
        Fuzz(3000, tables, text => ReadHeights(Encoding.UTF8.GetBytes(text)));
    }

    [Theory]
    [InlineData("story-definitions.csv")]
    [InlineData("story-data.csv")]
    [InlineData("centers-of-mass.csv")]
    [InlineData("story-forces.csv")]
    public void Tables_in_a_model(string file)
    {
        using var scratch = new Scratch();
        foreach (var path in Directory.GetFiles(Repository.File("tests/etabs")))
        {
            File.Copy(path, scratch.PathOf(Path.GetFileName(path)));
        }

        Fuzz(300, [File.ReadAllText(scratch.PathOf(file))], text =>
        {
            File.WriteAllBytes(scratch.PathOf(file), Encoding.UTF8.GetBytes(text));
            var model = ModelFile.Load(scratch.PathOf(file == "story-data.csv" ? "v9.yaml" : "v22.yaml"));
            AssertSound(model);
            Assert.Equal(model.Building.Storeys.Count, model.Building.Stick.FloorMasses!.Count(double.IsFinite));
        });
    }

    [Fact]
    public void Code_pages() =>
        Fuzz(1000, ["Storey|楼层|Height (m)\n2|二层|3\n1|一层|4\n", "Étage,Height (m)\nدوم,3\nاول,4\n"], text =>
            ReadHeights(CodePagesEncodingProvider.Instance.GetEncoding(text.Contains('|') ? 936 : 1256)!.GetBytes(text))
        );

    [Fact]
    public void Workbooks()
    {
        var packed = Encoding.Latin1.GetString(File.ReadAllBytes(Sample.Frozen("storeys.xlsx")));
        Fuzz(100, [packed], text => ReadHeights(Encoding.Latin1.GetBytes(text)));
        Fuzz(100, [Sample.SheetXml("sheet1")], xml => ReadHeights(Sample.Workbook("sheet1", xml)));
    }

    [Fact]
    public void Records()
    {
        string[] records =
        [
            "time (s),acc (g)\n0,0\n0.02,0.1\n0.04,-0.2\n",
            "Zeit;a\ns;m/s²\n0;0\n0,02;1,5\n0,04;-2\n",
            "ACCELERATION IN UNITS OF G\nNPTS= 4, DT= .02 SEC\n .1E+00 .2E+00-.3E+00\n .4E-01\n",
            "Sampling Freq(Hz) 2Hz\nDuration Time(s) 2\nScale Factor 3920(gal)/6182761\n 13 19 -4\n 7\n",
            "Data in gal\n4 0.02\n1\n-2\n3\n4\n",
            "Time (s)\tNS (g)\tEW (g)\n0\t\t1\t\t2\n0.02\t\t-1\t\t3\n0.04\t\t2\t\t-1\n",
        ];
        Fuzz(3000, records, text =>
        {
            var record = RecordFile.Parse(Encoding.UTF8.GetBytes(text), "record", new(Component: "1")).Motion;
            Assert.True(double.IsNormal(record.Step) && record.Step > 0 && record.Accelerations.All(double.IsFinite));
        });
    }

    [Theory]
    [InlineData("csmip.v1")]
    [InlineData("csmip.v2")]
    [InlineData("cosmos.v0c")]
    [InlineData("cosmos.v2c")]
    [InlineData("usgs.smc")]
    [InlineData("bhrc.v1")]
    [InlineData("geonet.v2a")]
    [InlineData("cwb.dat")]
    public void Agency_records(string file) =>
        Fuzz(600, [File.ReadAllText(Repository.File($"tests/records/{file}"))], text =>
        {
            var record = RecordFile.Parse(Encoding.UTF8.GetBytes(text), file, new(Component: "1")).Motion;
            Assert.True(double.IsNormal(record.Step) && record.Step > 0 && record.Accelerations.All(double.IsFinite));
        });

    [Fact]
    public void Variations() =>
        Fuzz(2000, ["alpha=0:20:5", "core.EI=1e10,2e10 kN*m^2"], text =>
            Assert.All(Variation.Parse(text).Amounts, amount => Assert.True(double.IsFinite(amount)))
        );

    private static void ReadHeights(byte[] bytes)
    {
        if (TableFile.Parse(bytes, "table") is [var sheet, ..] && Table.Find(sheet, "height") is { } table)
        {
            var column = table.Find("height")!;
            var size = table.SizeOf(column, Dimension.Length);
            var rows = new StoreyRows(table, table.Rows, column).Rows.Skip(1);
            Assert.True(rows.All(row => double.IsFinite(table.Value(row, column, Dimension.Length, size))));
        }
    }

    private static void AssertSound(ModelFile model)
    {
        var building = model.Building;
        Assert.Empty(BuildingCheck.Faults(building));
        Assert.DoesNotContain(BuildingCheck.Doubts(building), doubt => doubt.Message.Contains("NaN"));
        Assert.True(building.Loads.All(load => double.IsFinite(load.Moment(building.Storeys, 0))));
        Assert.True(building.As3D()?.Members.All(member => double.IsNormal(member.Material.E)) ?? true);
        Assert.True((building.System as Stick)?.Profiles.All(profile => double.IsNormal(profile.At(0))) ?? true);
    }

    internal static void Fuzz(int count, string[] seeds, Action<string> read)
    {
        var scale = int.Parse(
            Environment.GetEnvironmentVariable("OUTRIGGERFE_FUZZ") ?? "1",
            CultureInfo.InvariantCulture
        );
        var (random, accepted) = (new Random(count), 0);
        for (var i = 0; i < count * scale; i++)
        {
            var text = seeds[i % seeds.Length];
            for (var changes = random.Next(1, 4); changes > 0; changes--)
            {
                text = Mutate(text, random);
            }

            switch (Record.Exception(() => read(text)))
            {
                case null:
                    accepted++;
                    break;
                case InputException refusal
                    when refusal.Faults.Count > 0 && (text.Contains("NaN") || !refusal.Message.Contains("NaN")):
                    break;
                case var error:
                    Assert.Fail($"{error}\nfrom: {text}");
                    break;
            }
        }

        // Mutants that are all refused, or all accepted, would show little.
        Assert.InRange(accepted, 1, count * scale - 1);
    }

    private static string Mutate(string text, Random random)
    {
        var start = random.Next(text.Length + 1);
        var end = Math.Min(text.Length, start + random.Next(1, random.Next(2) == 0 ? 2 : 12));
        var piece = Pieces[random.Next(Pieces.Length)];
        return random.Next(5) switch
        {
            0 => text[..start] + text[end..],
            1 => text[..start] + piece + text[end..],
            2 => text[..end] + text[start..],
            3 => text.Insert(random.Next(text.Length + 1), text[start..end]),
            _ => text.Insert(start, piece),
        };
    }
}
