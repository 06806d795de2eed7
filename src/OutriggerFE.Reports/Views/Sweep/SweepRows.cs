using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Sweep;

/// <summary>
/// A sweep's placements as rows of numbers. Batches format their own rows, so that all the cores share that work.
/// </summary>
internal sealed class SweepRows(Building building, Goal[] goals)
{
    private readonly int[] shown = Wording.Shown(building);

    public Column[] Columns { get; } =
        [.. PlacementCells.Columns(building), .. goals.Select(goal => PlacementCells.ColumnOf(building, goal))];

    /// <summary>Fills a row of <see cref="Columns"/>. Values keep their sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Response response, Span<double> row)
    {
        for (var k = 0; k < shown.Length; k++)
        {
            var height = response.Heights[shown[k]];
            row[k] = building.Storeys.NearestFloor(height);
            row[shown.Length + k] = height / building.Height;
        }

        for (var i = 0; i < goals.Length; i++)
        {
            row[2 * shown.Length + i] = goals[i].SignedValue(response);
        }
    }

    /// <summary>Rows for a table.</summary>
    public sealed class Cells(SweepRows rows) : ISweepBatch
    {
        public List<Cell[]> Rows { get; } = [];

        public void Add(int[] placement, Response response)
        {
            var row = new double[rows.Columns.Length];
            rows.Fill(response, row);
            var missing = response.IsBeyondSpectrum ? PlacementCells.BeyondSpectrum : Cell.Empty;
            missing = response.IsUnstable ? PlacementCells.Buckles : missing;
            Cell Shown(double value) => double.IsNaN(value) ? missing : value;
            Rows.Add(Array.ConvertAll(row, Shown));
        }
    }

    /// <summary>Lines of CSV.</summary>
    public sealed class Csv(SweepRows rows, CsvTable table, ArrayBufferWriter<byte> buffer) : ISweepBatch
    {
        public ArrayBufferWriter<byte> Buffer => buffer;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(int[] placement, Response response)
        {
            Span<double> row = stackalloc double[rows.Columns.Length];
            rows.Fill(response, row);
            table.WriteNumbers(buffer, row);
        }
    }

    /// <summary>Items of a JSON array, one to a line.</summary>
    public sealed class JsonItems(Building building, ArrayBufferWriter<byte> buffer) : ISweepBatch
    {
        public ArrayBufferWriter<byte> Buffer => buffer;

        public void Add(int[] placement, Response response)
        {
            buffer.Write(buffer.WrittenCount == 0 ? "\n    "u8 : ",\n    "u8);
            using var json = new Utf8JsonWriter(buffer, Json.Compact);
            json.WriteStartObject();
            json.WriteResponse(building, response);
            json.WriteEndObject();
        }
    }
}
