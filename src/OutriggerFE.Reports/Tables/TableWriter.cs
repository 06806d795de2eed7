using System.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Tables;

internal enum TableFormat
{
    Text,
    Csv,
    Markdown,
    Latex,
}

/// <summary>Streams tables as UTF-8 with Unix line ends, on every platform.</summary>
internal static class TableWriter
{
    /// <summary>Writes the tables with an empty line between them, and leaves the stream open.</summary>
    public static void Write(Stream stream, TableFormat format, UnitSystem units, params IEnumerable<Table> tables)
    {
        using var writer = Open(stream);
        foreach (var (index, table) in tables.Index())
        {
            writer.Write(index > 0 ? "\n" : "");
            switch (format)
            {
                case TableFormat.Text:
                    TextTable.Write(writer, table, units);
                    break;
                case TableFormat.Markdown:
                    MarkdownTable.Write(writer, table, units);
                    break;
                case TableFormat.Latex:
                    LatexTable.Write(writer, table, units);
                    break;
                default:
                    writer.Flush();
                    CsvTable.Write(stream, table, units);
                    break;
            }
        }
    }

    public static string ToText(this Table table, TableFormat format, UnitSystem units)
    {
        using var stream = new MemoryStream();
        Write(stream, format, units, table);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>A writer of UTF-8 with no mark, which leaves the stream open.</summary>
    public static StreamWriter Open(Stream stream) =>
        new(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
