namespace OutriggerFE.Tests.Support;

/// <summary>Assertions on floating-point results. NaN fails them all.</summary>
internal static class Close
{
    public static void Relative(double expected, double actual, double tolerance, string what = "") =>
        Absolute(expected, actual, tolerance * Math.Abs(expected), what);

    public static void Absolute(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance,
            $"{what}: expected {expected:R} within {tolerance:G3}, got {actual:R} (off by {actual - expected:G3})"
        );

    /// <summary>Each entry is within the tolerance, taken relative to the largest expected entry.</summary>
    public static void All(
        IReadOnlyList<double> expected,
        IReadOnlyList<double> actual,
        double tolerance,
        string what = ""
    )
    {
        Assert.Equal(expected.Count, actual.Count);
        var scale = expected.Select(Math.Abs).DefaultIfEmpty().Max();
        for (var i = 0; i < expected.Count; i++)
        {
            Absolute(expected[i], actual[i], tolerance * scale, $"{what}[{i}]");
        }
    }
}
