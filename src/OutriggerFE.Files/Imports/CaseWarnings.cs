using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports;

/// <summary>A model has one P-delta, that of its first modal case. These say what that leaves out.</summary>
internal static class CaseWarnings
{
    public const string Staged =
        "is staged construction, which is not modelled: the whole structure stands at once, whatever the stages add or "
        + "remove. Check the periods against yours";

    public const string NoLoads =
        "has P-delta, but none of its loads could be read, so P-delta is left out. 'p-delta: true' in the model file "
        + "takes the weight of the mass";

    /// <param name="unused">A case with P-delta, on which the followed case does not start.</param>
    /// <param name="users">The cases that start on it.</param>
    /// <param name="followed">The first modal case; null if there is none.</param>
    /// <param name="hasPDelta">Whether the model has another P-delta.</param>
    public static string Unused(string unused, IEnumerable<string> users, string? followed, bool hasPDelta)
    {
        var names = Prose.List(users.Take(5).Select(name => Typography.Quote(name)));
        var others = names.Length > 0 ? $", and is the start of {names}" : "";
        var why = followed is null
            ? "P-delta is read only from a modal case, and the file has none"
            : $"P-delta is read only from the first modal case, {Typography.Quote(followed)}, "
                + "which does not start on it";
        var outcome = hasPDelta ? "Every load has that case's P-delta" : "So P-delta is left out";
        return $"load case {Typography.Quote(unused)} has P-delta{others}. But {why}. {outcome}; to change that, start "
            + $"the first modal case on {Typography.Quote(unused)}, or give 'p-delta' in the model file";
    }
}
