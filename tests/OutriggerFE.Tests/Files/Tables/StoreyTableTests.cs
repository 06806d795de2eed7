using System.IO.Compression;
using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Files.Tables;
using OutriggerFE.Tests.Support;
using OutriggerFE.Units;

namespace OutriggerFE.Tests.Files.Tables;

public class StoreyTableTests
{
    [Theory]
    [InlineData("Storey,Height (m)\n1,5.5\n2,4\n3,3.25")]
    [InlineData("Tower; phase 2, final\n\nStory;HEIGHT [m];Note\n\n1;5,5;lobby\n;;\n2;4;\n3;3,25;\n\nChecked in May")]
    [InlineData("Height\nStory\tHeight\n\tmm\nStory3\t3250\nStory2\t4000\nStory1\t5500\nBase\t0")]
    [InlineData("Story,Height,Elevation\nText,mm,mm\nRoof,3250,12750\nPlant,4000,9500\nLobby,5500,5500\nBase,,0")]
    [InlineData("Level,height_m\nRoof,3.25\nL2,4\nL1,5.5\nTotal,12.75")]
    [InlineData("Étage|Height in m\n2|4\n3|3.25\n1|5.5")]
    [InlineData("No,Storey,\"Height\n(m)\"\n1,3,\"3,25\"\n2,2,4\n3,1,\"5,5\"")]
    [InlineData("Storey,Height (m)\nGround,5.5\n1,4\n2,3.25")]
    [InlineData("sep=;\nHeight (m);\n5,5;\n4;\n3,25;")]
    [InlineData("Height (m)\n5,5\n4\n3,25")]
    [InlineData("Height, m\n5,5\n4\n3,25")]
    [InlineData("Height\n5.5 m\n400 cm\n3.25 m")]
    [InlineData("Storey;Height (mm);Mass\n1;5.500;1,5\n2;4.000;1\n3;3.250;1")]
    [InlineData("Storey;Height (m);Mass\n1;5,500;1,5\n2;4,000;1\n3;3,250;1")]
    [InlineData("Storey,Height (mm),Mass\n1,\"5,500\",1.5\n2,\"4,000\",1\n3,\"3,250\",1")]
    [InlineData("Storey Height (m)\n1 5,5\n2 4\n3 3,25")]
    [InlineData(
        "Storey no   Height   Floor mass\n                 m            t\n        3     3.25          100\n"
            + "        2     4.00          100\n        1     5.50          100"
    )]
    public void A_table_gives_the_same_storeys_however_it_was_saved(string table)
    {
        var storeys = Read(table);

        Close.All([5.5, 4, 3.25], [.. Enumerable.Range(1, storeys.Count).Select(storeys.HeightOf)], 1e-15);
    }

    [Theory]
    [InlineData("Storey,Height (m)\n1,4\n2,x\n3,4", 3, "'x' is not a number")]
    [InlineData("Storey,Height (m)\n1,4\n2,4\nRoof,", 4, "empty")]
    [InlineData("Storey,Height (m)\n1,4\n\n2,0", 4, "greater than zero")]
    [InlineData("Storey,Height (m)\n1,4\n2,3,5\n3,4", 3, "semicolons")]
    [InlineData("Storey,Height (m)\n1,4\n2,4\n4,4", 4, "no row")]
    [InlineData("Storey,Height (m)\n1,4\n2,4\n2,4", 4, "repeats")]
    [InlineData("Storey,Height (m)\n1,\"4\n2,4\n3,4", 2, "quotation mark")]
    [InlineData("Storey;Height (mm)\n1;3,500", 2, "ambiguous")]
    [InlineData("Storey;Height (mm)\n1;950\n2;3.500", 3, "ambiguous")]
    [InlineData("Storey,Height (kN)\n1,4", 1, "is a force")]
    [InlineData("Storey,Height (cubits)\n1,4", 1, "not a known unit")]
    [InlineData("Storey,Height\n1,4\n2,4", 1, "has no unit")]
    [InlineData("Height (m),Height (ft)\n4,13", 1, "2 columns")]
    [InlineData("Storey,Height (m)\n", 1, "0 rows")]
    public void A_fault_is_at_its_line_of_the_table(string table, int line, string words)
    {
        var fault = Sample.Refused(words, () => Read(table));

        Assert.Equal(("t.csv", line), (Path.GetFileName(fault.File), fault.Line));
        Assert.StartsWith("storeys.table", fault.Key, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mass.table.column=masss", "mass.table.column", "did you mean 'Mass'")]
    [InlineData("mass.table.file=none.csv", "mass.table.file", "no such file")]
    [InlineData("mass.table.unit=kg/m", "mass.table", "is in 't/m'")]
    [InlineData("mass.table.sheet=One", "mass.table.sheet", "only a workbook")]
    [InlineData(
        "loads.tabled.floors.table.file=storeys.xlsx",
        "loads.tabled.floors.table.column",
        "'Storeys' or 'Other'"
    )]
    [InlineData("loads=null ; storeys={count: 7, height: 4}", "mass.table", "6 rows of storeys, and needs 7")]
    public void A_fault_in_naming_a_table_is_at_its_key(string settings, string key, string words) =>
        Assert.Equal(key, Sample.Refused(words, () => Sample.With(settings, "stick.yaml")).Key);

    [Fact]
    public void A_workbook_keeps_its_row_numbers_and_its_numbers()
    {
        var sheets = TableFile.Read(Sample.Frozen("storeys.xlsx"));

        Assert.Equal(3, Table.Find(sheets[0], "wind")!.Header.Line);
        Assert.Equal(1.125, sheets[1].Rows[1][1].ToNumber(OutriggerFE.Files.Quantities.DecimalMark.Comma));
    }

    [Theory]
    [InlineData("sheet1", "A1:C11", "A1:XFD11")]
    [InlineData("sheet1", "A1:C11", "A1")]
    [InlineData("sheet1", "<dimension[^>]*>", "")]
    [InlineData("sheet2", "A1:B2.*</sheetData>", "A1\"/><sheetData/>")]
    [InlineData("sheet2", "<dimension.*</sheetData>", "<sheetData/>")]
    public void An_empty_sheet_or_a_wrong_extent_does_no_harm(string sheet, string pattern, string replacement)
    {
        var bytes = Sample.Workbook(sheet, Regex.Replace(Sample.SheetXml(sheet), pattern, replacement));

        Assert.Equal("Story6 4 600", Table.Find(TableFile.Parse(bytes, "t.xlsx")[0], "wind")!.Rows[0].Text);
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            sheet.Write(new byte[InputLimits.UnpackedWorkbookBytes + 1]);
        }

        Sample.Refused("unpacks", () => TableFile.Parse(bytes.ToArray(), "t.xlsx"));
    }

    // The expected values are the first row of each file.
    [Theory]
    [InlineData("csi/etabs_joint_reactions.xlsx", "FZ", 574270.6542068981)]
    [InlineData("csi/sap16_frame_results.txt", "V2", -14371)]
    public void What_ETABS_and_SAP2000_write_is_read(string file, string name, double newtons)
    {
        var table = Table.Find(TableFile.Read(Repository.Shared(file))[0], name)!;
        var column = table.Find(name)!;

        Close.Relative(
            newtons,
            table.Value(table.Rows[0], column, Dimension.Force, table.SizeOf(column, Dimension.Force)),
            1e-15
        );
        Assert.NotNull(table.Find("output case"));
    }

    private static Storeys Read(string table)
    {
        using var scratch = new Scratch();
        scratch.Write("t.csv", table);
        const string Model = "storeys: {table: {file: t.csv, column: height}}\ncore: {EI: 1e9 kN*m^2}";
        return ModelFile.Load(scratch.Write("m.yaml", Model)).Building.Storeys;
    }
}
