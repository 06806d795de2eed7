using OxyPlot;
using OxyPlot.Axes;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>The rectangle of a panel and its two scales.</summary>
internal sealed record Frame(OxyRect Area, Scale X, Scale Y)
{
    /// <summary>Where a point in SI is drawn. Not finite if it cannot be.</summary>
    public ScreenPoint At(double x, double y) =>
        new(Area.Left + Near(X.Fraction(x)) * Area.Width, Area.Bottom - Near(Y.Fraction(y)) * Area.Height);

    /// <summary>Has OxyPlot draw the border, the grid, the ticks and their labels.</summary>
    public void DrawAxes(IRenderContext canvas, bool labelY)
    {
        // OxyPlot clips the labels at its margins.
        const double Margin = 200;
        IPlotModel model = new PlotModel
        {
            Padding = new(0),
            PlotMargins = new(Margin),
            PlotAreaBorderColor = Ink.Grey(0x55),
            PlotAreaBorderThickness = new(0.8),
            EdgeRenderingMode = Ink.Exact,
            Axes = { new TickedAxis(X, AxisPosition.Bottom, true), new TickedAxis(Y, AxisPosition.Left, labelY) },
        };
        model.Update(true);
        model.Render(canvas, Area.Inflate(Margin, Margin));
    }

    // Keeps what lies far outside a fixed range within the reach of single precision.
    private static double Near(double fraction) =>
        double.IsFinite(fraction) ? Math.Clamp(fraction, -1e3, 1e3) : double.NaN;

    /// <summary>An axis from 0 to 1 with a scale's ticks.</summary>
    private sealed class TickedAxis : LinearAxis
    {
        private readonly Scale scale;

        public TickedAxis(Scale scale, AxisPosition position, bool labelled)
        {
            (this.scale, Position, Minimum, Maximum) = (scale, position, 0, 1);
            (FontSize, TextColor, TicklineColor, MajorTickSize) = (Ink.TickSize, Ink.Black, Ink.Grey(0x55), 4);
            (MajorGridlineStyle, MajorGridlineColor, MajorGridlineThickness) = (LineStyle.Solid, Ink.Grey(0xe4), 0.6);
            EdgeRenderingMode = Ink.Exact;
            LabelFormatter = at => labelled ? scale.Ticks.MinBy(tick => Math.Abs(tick.At - at)).Label : null;
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            majorLabelValues = majorTickValues = [.. scale.Ticks.Select(tick => tick.At)];
            minorTickValues = [];
        }
    }
}
