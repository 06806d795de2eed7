using System.IO.Compression;
using System.Text;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files;

/// <summary>Small models for the readers' tests to change.</summary>
internal static class Sample
{
    public const string Stick = """
        units: kN-m
        storeys: {count: 40, height: 4}
        core:
          EI: 2e10
        columns: {EA: 4e7, distance: 32}
        mass: 300
        outriggers:
          - {at: free, arm: {EI: 4e8}}
          - {at: roof}
        loads:
          wind: {uniform: 100}
        """;

    public static string Frozen(string name) => Repository.File($"tests/formats/1/{name}");

    /// <summary>The stick above or a frozen model, with settings separated by " ; ".</summary>
    public static ModelFile With(string settings, string? frozen = null)
    {
        var list = settings.Split(" ; ", StringSplitOptions.RemoveEmptyEntries).Select(Setting.Parse);
        return frozen is null ? ModelFile.Parse(Stick, "tower.yaml", list) : ModelFile.Load(Frozen(frozen), list);
    }

    /// <summary>The XML of one sheet of the frozen workbook.</summary>
    public static string SheetXml(string sheet)
    {
        using var zip = ZipFile.OpenRead(Frozen("storeys.xlsx"));
        return new StreamReader(zip.GetEntry($"xl/worksheets/{sheet}.xml")!.Open()).ReadToEnd();
    }

    /// <summary>The frozen workbook with other XML for one sheet.</summary>
    public static byte[] Workbook(string sheet, string xml)
    {
        var bytes = new MemoryStream();
        bytes.Write(File.ReadAllBytes(Frozen("storeys.xlsx")));
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using var part = zip.GetEntry($"xl/worksheets/{sheet}.xml")!.Open();
            part.SetLength(0);
            part.Write(Encoding.UTF8.GetBytes(xml));
        }

        return bytes.ToArray();
    }

    public static IReadOnlyList<Fault> Faults(Func<object> read) => Assert.Throws<InputException>(read).Faults;

    /// <summary>The one fault, which must hold these words.</summary>
    public static Fault Refused(string words, Func<object> read)
    {
        var fault = Assert.Single(Faults(read));
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
        return fault;
    }
}
