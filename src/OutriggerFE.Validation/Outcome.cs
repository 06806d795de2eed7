namespace OutriggerFE.Validation;

/// <summary>Our numbers for a claim: by a formula, by finite elements, and any third set that is shown.</summary>
internal sealed record Outcome(double[] Paper, double[] FE, double[]? Also = null)
{
    public static Outcome None { get; } = new([], []);

    public static Outcome ByFormula(IEnumerable<double> values) => new([.. values], []);

    public static Outcome ByFE(IEnumerable<double> values) => new([], [.. values]);

    /// <summary>The same numbers by the named method and by converged finite elements.</summary>
    public static Outcome ByBoth(string method, Func<string, IEnumerable<double>> find) =>
        new([.. find(method)], [.. find("frame")]);

    /// <summary>Each case in turn, by the named method and by converged finite elements.</summary>
    public static Outcome ByBoth<T>(string method, T[] cases, Func<T, string, IEnumerable<double>> find) =>
        ByBoth(method, by => cases.SelectMany(one => find(one, by)));

    /// <summary>One of several equal parts.</summary>
    public Outcome Part(int index, int count)
    {
        double[] Of(double[] all) => all[(index * all.Length / count)..((index + 1) * all.Length / count)];

        return new(Of(Paper), Of(FE), Also is null ? null : Of(Also));
    }
}
