using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>The key to a chart's labels, in columns under its panels, where it can hide nothing.</summary>
internal sealed class Legend
{
    private const double Sample = 36,
        Inset = Sample + 6,
        Gap = 18,
        Line = 19;

    private readonly LayerPainter painter;
    private readonly List<(ScreenPoint At, string Label, Layer[] Layers)> entries = [];

    /// <summary>Takes as many columns as fit the room's width, from its top down.</summary>
    public Legend(Chart chart, LayerPainter painter, OxyRect room)
    {
        this.painter = painter;
        var groups = chart
            .Panels.SelectMany(panel => panel.Layers)
            .Where(layer => layer.Label.Length > 0 && ChartData.PointsOf(layer).Any())
            .GroupBy(painter.Caption)
            .Select(group =>
                (
                    Label: Lettering.Fit(group.Key, Ink.TickSize, room.Width - Inset),
                    Layers: group.DistinctBy(layer => layer.GetType()).ToArray()
                )
            )
            .ToList();
        for (var rows = 1; rows <= groups.Count && entries.Count == 0; rows++)
        {
            var columns = groups.Chunk(rows).ToList();
            var widths = columns.ConvertAll(column =>
                Inset + column.Max(e => Lettering.Width(e.Label, Ink.TickSize)) + Gap
            );
            if (widths.Sum() - Gap <= room.Width || columns.Count == 1)
            {
                var left = room.Center.X - (widths.Sum() - Gap) / 2;
                foreach (var (i, (label, layers)) in groups.Index())
                {
                    var at = new ScreenPoint(left + widths.Take(i / rows).Sum(), room.Top + (i % rows + 0.5) * Line);
                    entries.Add((at, label, layers));
                }

                Height = rows * Line + 4;
            }
        }
    }

    public double Height { get; }

    public void Draw(IRenderContext canvas)
    {
        foreach (var (at, label, layers) in entries)
        {
            foreach (var layer in layers)
            {
                painter.DrawSample(canvas, layer, new OxyRect(at.X, at.Y - 5, Sample, 10));
            }

            canvas.Text(label, at.X + Inset, at.Y, Ink.TickSize, across: HorizontalAlignment.Left);
        }
    }
}
