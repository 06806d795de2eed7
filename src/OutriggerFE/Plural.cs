using static System.FormattableString;

namespace OutriggerFE;

internal static class Plural
{
    /// <summary>Such as "1 floor" or "1,653 placements".</summary>
    public static string Of(double count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
