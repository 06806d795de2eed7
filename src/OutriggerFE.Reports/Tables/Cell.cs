namespace OutriggerFE.Reports.Tables;

/// <summary>A number, some text or nothing. Null, NaN and infinity are all nothing.</summary>
internal readonly struct Cell
{
    private Cell(double number)
    {
        Number = number;
        IsNumber = double.IsFinite(number);
    }

    private Cell(string? text) => Text = text;

    public static Cell Empty => default;

    public bool IsNumber { get; }

    public double Number { get; }

    public string? Text { get; }

    /// <summary>Why there is nothing. People see it, and CSV and xlsx have an empty cell.</summary>
    public string? Reason { get; private init; }

    public static Cell Missing(string reason) => new() { Reason = reason };

    public static implicit operator Cell(double number) => new(number);

    public static implicit operator Cell(double? number) => new(number ?? double.NaN);

    public static implicit operator Cell(string? text) => new(text);
}
