using OutriggerFE.Buildings.Spectra;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Writes a spectrum as a model file has it, on one line. A table becomes its points.</summary>
internal static class SpectrumWriter
{
    public static string Text(ResponseSpectrum spectrum)
    {
        var combine = spectrum.Combination == ModalCombination.Cqc ? "cqc" : "srss";
        var settings = Invariant($"scale: {spectrum.Scale:g10}, damping: {spectrum.Damping:g10}, combine: {combine}");
        return $"{{{Shape(spectrum)}, {settings}}}";
    }

    private static string Shape(ResponseSpectrum spectrum) =>
        spectrum switch
        {
            Asce7Spectrum s => Invariant($"asce7: {{SDS: {s.Sds:g10} g, SD1: {s.Sd1:g10} g, TL: {s.Tl:g10} s}}"),
            Eurocode8Spectrum s =>
                Invariant($"ec8: {{ag: {s.Ag:g10} m/s^2, ground: {s.Ground}, type: {s.Type}{Factor(s.Q)}}}"),
            Standard2800Spectrum s => Invariant($"iran2800: {{A: {s.A:g10} g, soil: {s.Soil}}}"),
            _ => $"points: [{string.Join(", ", spectrum.Corners.Select(period => Point(spectrum, period)))}]",
        };

    private static string Factor(double? q) => q is null ? "" : Invariant($", q: {q:g10}");

    private static string Point(ResponseSpectrum spectrum, double period) =>
        Invariant($"[{period} s, {spectrum.Unscaled(period):g10} m/s^2]");
}
