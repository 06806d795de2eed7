using System.Buffers.Binary;
using System.Text;
using System.Text.Json;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Html;

/// <summary>What explorer.js reads: JSON in the reader's units, with the long arrays little-endian in Base64.</summary>
internal static class ExplorerData
{
    public static string Of(Explorer explorer, UnitSystem units)
    {
        var storeys = explorer.Storeys;
        var figures = ShownColumn.Of(explorer.Figures.Select(figure => figure.Column), units);
        using var stream = new MemoryStream();
        Json.WriteObject(stream, Properties, indented: false);

        // With no < in it, no name can end the script element that holds it.
        return Encoding.UTF8.GetString(stream.ToArray()).Replace("<", "\\u003C");

        void Properties(Utf8JsonWriter json)
        {
            json.WriteString("lengthUnit", units.LengthUnit);
            var levels = Enumerable.Range(0, storeys.Count + 1).Select(storeys.Level);
            json.WriteNumbers("levels", levels.Select(level => level / units.Length));
            json.WriteNumbers("fixed", explorer.Fixed.Select(height => height / units.Length));
            json.WriteNumber("free", explorer.Placements[0].Length);
            json.WriteNumbers("floors", explorer.Placements.SelectMany(floors => floors.Select(double (n) => n)));
            json.WriteNumbers("numbers", explorer.Numbers.Select(double (n) => n));
            json.WriteNumbers("buckled", explorer.Buckled.Select(double (index) => index));
            json.WriteBoolean("thinned", explorer.IsThinned);
            explorer.Elevation?.WriteTo(json, storeys.Level, units);
            json.WriteObjects("figures", explorer.Figures.Zip(figures), figure =>
            {
                json.WriteString("heading", Printable.Line(figure.Second.Heading));
                json.WriteBoolean("higherIsBetter", figure.First.HigherIsBetter);
                json.WriteBoolean("fixed", figure.First.Column.Style is NumberStyle.Fixed or NumberStyle.Percent);
                json.WriteNumber("digits", figure.First.Column.Digits);
            });
            json.WriteObjects("loads", explorer.Loads, load =>
            {
                json.WriteString("name", Printable.Line(load.Name));
                json.WriteBase64String("values", Values(load, figures));
                var limits = load.Limits.Zip(figures, (limit, figure) => figure.Value(limit) ?? double.NaN);
                json.WriteNumbers("limits", limits);
                json.WriteFinite("roofLimit", load.RoofLimit / units.Length);
                json.WriteBoolean("hasBare", load.BareSway.Any(sway => double.IsFinite(sway) && sway != 0));

                // The bare building's sway goes last. Sixteen bits draw it to a hundredth of a pixel.
                double[] sways = [.. load.Sways.Append(load.BareSway).SelectMany(sway => sway.TakeLast(storeys.Count))];
                var step = sways.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() / short.MaxValue;
                json.WriteFinite("swayStep", step / units.Length);
                json.WriteBase64String("sways", Steps(sways, step));
            });
        }
    }

    private static byte[] Values(ExplorerLoad load, ShownColumn[] figures)
    {
        var bytes = new byte[sizeof(double) * load.Values.Count * figures.Length];
        for (var i = 0; i < bytes.Length / sizeof(double); i++)
        {
            var (placement, figure) = Math.DivRem(i, figures.Length);
            var value = figures[figure].Value(load.Values[placement][figure]) ?? double.NaN;
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(sizeof(double) * i), value);
        }

        return bytes;
    }

    private static byte[] Steps(double[] values, double step)
    {
        var bytes = new byte[sizeof(short) * values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var steps = double.IsFinite(values[i] / step) ? (short)Math.Round(values[i] / step) : default;
            BinaryPrimitives.WriteInt16LittleEndian(bytes.AsSpan(sizeof(short) * i), steps);
        }

        return bytes;
    }
}
