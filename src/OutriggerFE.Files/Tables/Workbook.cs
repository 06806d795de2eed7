using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using OutriggerFE.Buildings;

namespace OutriggerFE.Files.Tables;

/// <summary>The sheets of an xlsx workbook. A formula gives the value that was saved with it.</summary>
internal static partial class Workbook
{
    /// <summary>Whether the bytes start as a zip archive does, or as the older Office files do.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(ArraySegment<byte> bytes, string path)
    {
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

        try
        {
            using var zip = new ZipArchive(Open());
            CheckSize(zip, path);
            var isWide = zip.Entries.Where(IsSheet).Any(IsWide);
            var cells = 0;
            return
            [
                .. MiniExcel
                    .GetSheetNames(Open())
                    .Select(name => new Sheet(path, name, ToRows(Query(Open(), name, isWide), path, ref cells))),
            ];
        }
        catch (Exception error) when (error is not InputException)
        {
            // MiniExcel reports a damaged workbook with exceptions of every kind.
            throw new InputException(
                "this is not a readable xlsx workbook (it may be xls, ods, locked or damaged); save it as xlsx or CSV",
                file: path
            );
        }
    }

    // An entry never unpacks to more than its stated length. The shared parts are read again for each sheet.
    private static void CheckSize(ZipArchive zip, string path)
    {
        var sheets = zip.Entries.Where(IsSheet).ToList();
        var total = zip.Entries.Sum(entry => (double)entry.Length);
        var shared = total - sheets.Sum(entry => (double)entry.Length);
        if (total > InputLimits.UnpackedWorkbookBytes
            || shared * sheets.Count > 4.0 * InputLimits.UnpackedWorkbookBytes)
        {
            throw new InputException(
                $"the workbook unpacks to more than the limit of {InputLimits.UnpackedWorkbookBytes >> 20} MB; "
                    + "save the sheet that is needed on its own",
                file: path
            );
        }
    }

    // Formatting alone can stretch a sheet to 16,384 columns, and MiniExcel's time grows as their square.
    private static bool IsWide(ZipArchiveEntry sheet)
    {
        using var xml = new StreamReader(sheet.Open());
        var start = new char[4096];
        return ThreeLetterColumn().IsMatch(start.AsSpan(0, xml.ReadBlock(start)));
    }

    private static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("worksheets/", StringComparison.Ordinal);

    private static IEnumerable<object> Query(Stream stream, string sheet, bool isWide)
    {
        var options = new OpenXmlConfiguration { EnableSharedStringCache = false };
        return isWide
            ? MiniExcel.QueryRange(stream, false, sheet, ExcelType.XLSX, 1, 1, null, InputLimits.SheetColumns, options)
            : MiniExcel.Query(stream, false, sheet, ExcelType.XLSX, "A1", options);
    }

    private static List<Row> ToRows(IEnumerable<object> sheet, string path, ref int cells)
    {
        List<Row> rows = [];
        var line = 0;
        foreach (var values in sheet.Cast<IDictionary<string, object?>>())
        {
            cells += Math.Max(values.Count, 1);
            if (cells > InputLimits.TableCells)
            {
                throw TableFile.TooManyCells(path);
            }

            if (Row.Of(++line, [.. values.Values.Select(ToCell)]) is { } row)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static Cell ToCell(object? value) =>
        value is double number
            ? new(number.ToString("R", CultureInfo.InvariantCulture), IsStoredNumber: true)
            : new(Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "");

    [GeneratedRegex(@"dimension ref=.\w+:[A-Z]{3}")]
    private static partial Regex ThreeLetterColumn();
}
