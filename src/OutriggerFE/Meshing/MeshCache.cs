namespace OutriggerFE.Meshing;

/// <summary>
/// The last few meshes, or what was derived from them. Meshing takes up to seconds, and a search asks again and again.
/// </summary>
internal sealed class MeshCache
{
    private const int MostKept = 6;

    private readonly List<(object?[] Key, Lazy<object> Value)> kept = [];

    /// <summary>What was made for an equal key, or else what is made now.</summary>
    public T Get<T>(object?[] key, Func<T> make)
        where T : class
    {
        (object?[] Key, Lazy<object> Value) entry;
        lock (kept)
        {
            var index = kept.FindIndex(other => other.Key.SequenceEqual(key));
            entry = index < 0 ? (key, new Lazy<object>(make)) : kept[index];
            kept.Remove(entry);
            kept.Insert(0, entry);
            if (kept.Count > MostKept)
            {
                kept.RemoveAt(MostKept);
            }
        }

        return (T)entry.Value.Value;
    }

    // A cache is no part of the value of the record that holds it.
    public override bool Equals(object? obj) => obj is MeshCache;

    public override int GetHashCode() => 0;
}
