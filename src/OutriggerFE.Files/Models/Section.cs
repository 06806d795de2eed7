using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Models;

/// <summary>The keys allowed in one part of a model file, or in each item if that part is a list.</summary>
/// <param name="keys">Separated by spaces; * allows any name.</param>
/// <param name="forms">Rival ways to say one thing, separated by |. Keys that share no form exclude each other.</param>
internal sealed class Section(string keys, string forms = "")
{
    private readonly Dictionary<string, Section> inner = [];

    public string[] Keys { get; } = keys.Split(' ');

    public bool TakesAnyName => keys == "*";

    /// <summary>The section under a key; null if the key holds a plain value.</summary>
    public Section? this[string key]
    {
        get => inner.GetValueOrDefault(TakesAnyName ? "*" : key);
        init => inner[key] = value!;
    }

    /// <summary>The key that was meant, whatever its letter case; null if there is none.</summary>
    public string? Find(string written)
    {
        if (TakesAnyName || Array.IndexOf(Keys, written) >= 0)
        {
            return written;
        }

        var folded = Spelling.Fold(written);
        return Array.Find(Keys, key => Spelling.Fold(key) == folded);
    }

    public bool AreRivals(string one, string other)
    {
        var (hasOne, hasOther) = (false, false);
        foreach (var form in forms.Split('|'))
        {
            var members = form.Split(' ');
            var (isOne, isOther) = (Array.IndexOf(members, one) >= 0, Array.IndexOf(members, other) >= 0);
            if (isOne && isOther)
            {
                return false;
            }

            (hasOne, hasOther) = (hasOne || isOne, hasOther || isOther);
        }

        return hasOne && hasOther;
    }
}
