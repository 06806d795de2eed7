namespace OutriggerFE.Buildings;

/// <summary>The most that a criterion may be; or the least, where more is better.</summary>
/// <param name="Criterion">Any that needs no earthquake record, but the utilisation.</param>
/// <param name="Value">In SI.</param>
/// <param name="Load">The name of the load under which it holds; null for every load.</param>
public sealed record Limit(Criterion Criterion, double Value, string? Load = null)
{
    /// <summary>The key in a model file of the limit with this index.</summary>
    internal static string KeyOf(int index) => $"limits[{index + 1}]";
}
