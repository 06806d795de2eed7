using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>The modes under one response spectrum, and the spectrum with their periods marked.</summary>
internal sealed class SpectrumPart(LoadResponse load)
{
    public const string NoSign =
        "Under a spectrum each value is a combined peak. It has no sign, and the peaks do not come together, so they "
        + "are not in equilibrium and a storey's drift is not a difference of the sways.";

    // A mode is negligible with less than these shares of the mass and of the combined base shear.
    private const double LeastMass = 0.01;
    private const double LeastShear = 0.05;
    private const int Samples = 200;

    private readonly ResponseSpectrum spectrum = load.Load.Spectrum!;

    public Table Table
    {
        get
        {
            Column[] columns =
            [
                Column.Integer("Mode"),
                Column.Number("Period", Dimension.Time),
                Column.Percent("Mass ratio"),
                Column.Number("Sa (g)"),
                Column.Number("Base shear", Dimension.Force),
            ];
            Cell[] Row(SpectralMode mode, int i) =>
                [i + 1, mode.Period, mode.MassRatio, mode.Sa / UnitSystem.Gravity, mode.BaseShear];
            List<Cell[]> rows = [.. Leading.Select(Row)];
            if (load.Modes.Skip(rows.Count).ToArray() is [_, ..] rest)
            {
                var mass = rest.Sum(mode => mode.MassRatio);
                rows.Add([$"{rest.Length} more", Cell.Empty, mass, Cell.Empty, rest.Sum(mode => mode.BaseShear)]);
            }

            var rule = spectrum.Combination.ToString().ToUpperInvariant();
            rows.Add([rule, Cell.Empty, load.Modes.Sum(mode => mode.MassRatio), Cell.Empty, load.BaseShear]);
            var damping = spectrum.Combination == ModalCombination.Cqc
                ? $", with {Wording.Percent(spectrum.Damping, 1)} damping"
                : "";
            return new Table($"Modes under {load.Load.Name}: {Description}", columns, rows)
            {
                Name = $"spectrum-modes {load.Load.Name}",
                Notes =
                [
                    "The masses are on the floors, and modes with no mass along the load are left out. "
                        + $"All the others are combined by {rule}{damping}. A row of further modes has their sums.",
                ],
            };
        }
    }

    public Chart Chart
    {
        get
        {
            var (shortest, longest) = spectrum.Range;
            var end = Math.Min(longest, Math.Max(1.25 * load.Modes[0].Period, 4));
            var periods = Enumerable.Range(0, Samples)
                .Select(i => double.Lerp(shortest, end, (double)i / Samples))
                .Union(spectrum.Corners.Append(end).Where(period => period <= end))
                .Order();
            (double, double) At(double period) => (period, spectrum.At(period) / UnitSystem.Gravity);
            Mark Marked(SpectralMode mode, int i) =>
                new($"Mode {i + 1}, {Wording.Significant(mode.Period, 3)} s", mode.Period, mode.Sa / UnitSystem.Gravity)
                {
                    Style = i + 1,
                };
            var heaviest = Leading.Select(Marked).Where((_, i) => Matters(load.Modes[i])).Take(6);
            return new Chart(
                $"spectrum {load.Load.Name}",
                $"{load.Load.Name}: {Description}",
                new Axis("Sa (g)") { Min = 0 },
                new Panel(
                    new Axis("Period", Dimension.Time) { Min = 0 },
                    [new Line("Spectrum", [.. periods.Select(At)]) { Style = 0 }, .. heaviest]
                )
            );
        }
    }

    private string Description =>
        $"spectrum ({spectrum.Title})"
        + (spectrum.Scale == 1 ? "" : FormattableString.Invariant($", scaled by {spectrum.Scale:G4}"));

    /// <summary>The modes up to the last that matters.</summary>
    private IEnumerable<SpectralMode> Leading =>
        load.Modes.Take(Math.Max(1, 1 + load.Modes.ToList().FindLastIndex(Matters)));

    public static IEnumerable<SpectrumPart> Of(Inspection inspection) =>
        inspection.Response.Loads.Where(load => load.Modes.Count > 0).Select(load => new SpectrumPart(load));

    public static void WriteModes(Utf8JsonWriter json, LoadResponse load) =>
        json.WriteObjects("modes", load.Modes, mode =>
        {
            json.WriteFinite("period", mode.Period);
            json.WriteFinite("massRatio", mode.MassRatio);
            json.WriteFinite("sa", mode.Sa);
            json.WriteFinite("baseShear", mode.BaseShear);
        });

    private bool Matters(SpectralMode mode) =>
        mode.MassRatio >= LeastMass || mode.BaseShear >= LeastShear * load.BaseShear;
}
