using System.Globalization;
using System.IO.Compression;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using OutriggerFE.Buildings;

namespace OutriggerFE.Files.Tables;

/// <summary>The sheets of an xlsx workbook. A formula gives the value that was saved with it.</summary>
internal static class Workbook
{
    /// <summary>Whether the bytes start as a zip archive does, or as the older Office files do.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(ArraySegment<byte> bytes, string path)
    {
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

        try
        {
            CheckSize(Open(), path);
            var cells = 0;
            return [.. MiniExcel.GetSheetNames(Open()).Select(name => ReadSheet(Open(), name, path, ref cells))];
        }
        catch (Exception error) when (error is not InputException)
        {
            // MiniExcel reports a damaged workbook with exceptions of every kind.
            throw new InputException(
                "this is not a readable xlsx workbook (it may be xls, ods, locked or damaged); save it as xlsx or CSV",
                file: path);
        }
    }

    // An entry never unpacks to more than its stated length. The shared parts are read again for each sheet.
    private static void CheckSize(Stream stream, string path)
    {
        using var zip = new ZipArchive(stream);
        var sheets = zip.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal)).ToList();
        var total = zip.Entries.Sum(entry => (double)entry.Length);
        var shared = total - sheets.Sum(entry => (double)entry.Length);
        if (total > Limits.UnpackedWorkbookBytes || shared * sheets.Count > 4.0 * Limits.UnpackedWorkbookBytes)
        {
            throw new InputException(
                $"the workbook unpacks to more than the limit of {Limits.UnpackedWorkbookBytes >> 20} MB; "
                    + "save the sheet that is needed on its own",
                file: path);
        }
    }

    private static Sheet ReadSheet(Stream stream, string name, string path, ref int cells)
    {
        var options = new OpenXmlConfiguration { EnableSharedStringCache = false, TrimColumnNames = false };
        var (rows, line) = (new List<Row>(), 0);
        foreach (var values in MiniExcel.Query(stream, false, name, ExcelType.XLSX, "A1", options)
            .Cast<IDictionary<string, object?>>())
        {
            cells += Math.Max(values.Count, 1);
            if (cells > Limits.TableCells)
            {
                throw TableFile.TooManyCells(path);
            }

            if (Row.Of(++line, [.. values.Values.Select(ToCell)]) is { } row)
            {
                rows.Add(row);
            }
        }

        return new(path, name, rows);
    }

    private static Cell ToCell(object? value) => value is double number
        ? new(number.ToString("R", CultureInfo.InvariantCulture), IsStoredNumber: true)
        : new(Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "");
}
