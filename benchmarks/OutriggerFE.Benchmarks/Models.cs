namespace OutriggerFE.Benchmarks;

/// <summary>The models that are built into the benchmarks' folder.</summary>
internal static class Models
{
    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "models", $"{name}.yaml");
}
