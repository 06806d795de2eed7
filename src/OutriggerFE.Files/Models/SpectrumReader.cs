using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a load's <c>spectrum</c>.</summary>
internal static class SpectrumReader
{
    /// <summary>In g, more than any design spectrum reaches. A larger number is in some other unit.</summary>
    public const double MostInG = 5;

    /// <summary>Stands for a spectrum whose fault has been reported.</summary>
    private static readonly ResponseSpectrum Unread = ResponseSpectrum.Asce7(double.NaN, double.NaN, double.NaN);

    public static ResponseSpectrum Read(Entry entry)
    {
        var spectrum = Shape(entry) ?? Unread;
        return spectrum with
        {
            Scale = entry.Optional("scale")?.Ratio() ?? spectrum.Scale,
            Damping = entry.Optional("damping") is { } damping ? Damping(damping) : spectrum.Damping,
            Combination = entry.Optional("combine") is { } combine ? Combination(combine) : spectrum.Combination,
        };
    }

    private static ResponseSpectrum? Shape(Entry entry)
    {
        if (entry.Optional("points") is { } points)
        {
            return Points(points);
        }

        if (entry.Optional("table") is { } table)
        {
            return SpectrumTable.Read(table);
        }

        if (entry.Optional("asce7") is { } asce7)
        {
            return ResponseSpectrum.Asce7(InG(asce7["SDS"]), InG(asce7["SD1"]), Seconds(asce7["TL"]));
        }

        if (entry.Optional("ec8") is { } ec8)
        {
            return Eurocode8(ec8);
        }

        if (entry.Optional("iran2800") is { } iran)
        {
            var a = InG(iran["A"]);
            return iran["soil"].Text("I, II, III or IV") is { } soil ? ResponseSpectrum.Standard2800(a, soil) : null;
        }

        entry.FailWithout("this spectrum has no shape; give it points, a table, asce7, ec8 or iran2800");
        return null;
    }

    private static ResponseSpectrum? Points(Entry entry)
    {
        var items = entry.Items(InputLimits.SpectrumPoints, "[[0 s, 0.4 g], [0.5 s, 1 g], [10 s, 0.05 g]]");
        var pairs = items?.Select(item => item.Pair("[0.5 s, 1 g]")).OfType<IReadOnlyList<Entry>>().ToList();
        if (pairs is null || pairs.Count < items!.Count)
        {
            return null;
        }

        double[] values = [.. pairs.Select(pair => pair[1].Value(Dimension.Acceleration))];
        if (pairs.Count > 0 && pairs.TrueForAll(pair => pair[1].IsBare()))
        {
            WarnIfLikeG(entry, values.Max(), 2.5);
        }

        return ResponseSpectrum.Points([.. pairs.Select(pair => Seconds(pair[0])).Zip(values)]);
    }

    private static ResponseSpectrum? Eurocode8(Entry entry)
    {
        var ag = entry["ag"].Value(Dimension.Acceleration);
        if (entry["ag"].IsBare())
        {
            WarnIfLikeG(entry["ag"], ag, 0.6);
        }

        var ground = entry["ground"].Text("A, B, C, D or E");
        var type = entry.Optional("type")?.Whole() ?? 1;
        var q = entry.Optional("q")?.Value(Dimension.None);
        return ground is null ? null : ResponseSpectrum.Eurocode8(ag, ground, type, q);
    }

    /// <summary>A bare acceleration is in the model's units, but a small one may have been meant in g.</summary>
    private static void WarnIfLikeG(Entry entry, double value, double mostInG)
    {
        if (entry.Reading.Units is { } units && value / units.Length is > 0 and var written && written <= mostInG)
        {
            var read = Invariant($"{written:G4} was read as {units.Symbol(Dimension.Acceleration)}");
            entry.Reading.Warnings.Add(new(Invariant($"{read}; if it is in g, write {written:G4} g"), entry.Key));
        }
    }

    // Every system of units has the second, so a bare period needs no 'units'.
    private static double Seconds(Entry entry) => entry.Value(Dimension.Time, bareSize: 1);

    private static double InG(Entry entry)
    {
        var value = entry.Value(Dimension.Acceleration, bareSize: UnitSystem.Gravity) / UnitSystem.Gravity;
        if (value > MostInG)
        {
            entry.Fail(Invariant($"this is {value:G4} g, more than any earthquake; give it in g, or add its unit"));
        }

        // Dividing by g again must not turn 0.3 into 0.2999…, for a code's rules change there.
        return double.IsFinite(value) ? Math.Round(value, 14) : value;
    }

    private static double Damping(Entry entry)
    {
        var damping = entry.Ratio();
        if (damping is >= 1 and < 100 && entry.IsBare())
        {
            var fix = Invariant($"write {damping:G4} % or {damping / 100:G4}");
            entry.Fail(Invariant($"a bare {damping:G4} is {100 * damping:G4} % of critical damping; {fix}"));
        }

        return damping;
    }

    private static ModalCombination Combination(Entry entry)
    {
        const string Choices = "cqc or srss";
        if (entry.Text(Choices) is { } text && !entry.Is("cqc") && !entry.Is("srss"))
        {
            entry.Fail($"{Typography.Quote(text)} is not a way to combine modes; choose {Choices}");
        }

        return entry.Is("srss") ? ModalCombination.Srss : ModalCombination.Cqc;
    }
}
