using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>A binary search that is optimised from its first call, as the framework's generic one is not.</summary>
internal static class Sorted
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBelow(ReadOnlySpan<int> ascending, int value)
    {
        var low = 0;
        for (var high = ascending.Length; low < high;)
        {
            var middle = (low + high) >>> 1;
            if (ascending[middle] < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
