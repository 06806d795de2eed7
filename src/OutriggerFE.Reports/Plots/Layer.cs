namespace OutriggerFE.Reports.Plots;

/// <summary>Something drawn in a panel. Layers of one label share a legend entry; an empty label has none.</summary>
internal abstract record Layer(string Label)
{
    /// <summary>The colour and dashes of a limit, in every plot.</summary>
    public const int LimitStyle = 14;
}

/// <summary>Points in order. One that is not finite leaves a gap.</summary>
internal abstract record Series(string Label, IReadOnlyList<(double X, double Y)> Data) : Layer(Label)
{
    /// <summary>Which of the ten colours, dashes and markers, from 0. By default each label takes a free one.</summary>
    public int? Style { get; init; }
}

internal sealed record Line(string Label, IReadOnlyList<(double X, double Y)> Data) : Series(Label, Data);

internal sealed record Points(string Label, IReadOnlyList<(double X, double Y)> Data) : Series(Label, Data);

internal sealed record LineAndPoints(string Label, IReadOnlyList<(double X, double Y)> Data) : Series(Label, Data);

/// <summary>A point that stands out, such as an optimum. With no style, the first such label is a star.</summary>
internal sealed record Mark(string Label, double X, double Y) : Series(Label, [(X, Y)]);

/// <summary>A shaded strip across the panel, between two values of x. Equal values give a rule.</summary>
internal sealed record XBand(string Label, double From, double To) : Layer(Label);

/// <summary>A shaded strip across the panel, between two values of y. Equal values give a rule.</summary>
internal sealed record YBand(string Label, double From, double To) : Layer(Label);

/// <summary>A contour map.</summary>
/// <param name="Z">What is mapped.</param>
/// <param name="X">The grid's lines, ascending.</param>
/// <param name="Y">The grid's lines, ascending.</param>
/// <param name="Values">At X[i] and Y[j]; NaN where there is none.</param>
internal sealed record Contours(Axis Z, IReadOnlyList<double> X, IReadOnlyList<double> Y, double[,] Values)
    : Layer(Z.Label)
{
    /// <summary>In SI. By default, round values over the range.</summary>
    public IReadOnlyList<double>? Levels { get; init; }

    /// <summary>A level that is drawn as a limit.</summary>
    public double? Limit { get; init; }
}

/// <summary>A labelled cell for each computed value, by storey. The panel's axes then list these storeys.</summary>
/// <remarks>A mark is given in storeys too, and goes in the top of its cell; one on no cell is not drawn.</remarks>
/// <param name="Z">What the values are.</param>
/// <param name="X">The columns' storeys.</param>
/// <param name="Y">The rows' storeys.</param>
/// <param name="Values">At X[i] and Y[j]; NaN where there is none.</param>
internal sealed record Grid(Axis Z, IReadOnlyList<int> X, IReadOnlyList<int> Y, double[,] Values) : Layer(Z.Label);

/// <summary>How strongly a part of a drawing stands out.</summary>
internal enum Weight
{
    Faint,
    Plain,
    Bold,
}

/// <summary>Plain geometry. Each piece is given by two ends or two opposite corners.</summary>
internal abstract record Shapes(
    string Label,
    Weight Weight,
    IReadOnlyList<(double X1, double Y1, double X2, double Y2)> Pieces
) : Layer(Label);

internal sealed record Segments(
    string Label,
    Weight Weight,
    IReadOnlyList<(double X1, double Y1, double X2, double Y2)> Pieces
) : Shapes(Label, Weight, Pieces);

internal sealed record Rectangles(
    string Label,
    Weight Weight,
    IReadOnlyList<(double X1, double Y1, double X2, double Y2)> Pieces
) : Shapes(Label, Weight, Pieces);

/// <summary>How outlines are drawn.</summary>
/// <param name="Style">Which of the ten colours, from 0.</param>
/// <param name="Width">Of lines and edges, in pixels.</param>
/// <param name="Stroke">Their opacity, from 0 to 1.</param>
/// <param name="Fill">The opacity of a polygon's inside.</param>
internal sealed record Ink(int Style, double Width, double Stroke = 1, double Fill = 0);

/// <summary>Pieces of a drawing: each is a line between two corners, or a polygon of more.</summary>
internal sealed record Outlines(string Label, Ink Ink, IReadOnlyList<(double X, double Y)[]> Pieces) : Layer(Label);
