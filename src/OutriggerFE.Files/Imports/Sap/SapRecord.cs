using System.Globalization;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>One row of a table of SAP2000's text, in the file's units. Letter case never matters.</summary>
/// <param name="File">The path that messages name.</param>
/// <param name="Table">Its table's name, in capitals.</param>
/// <param name="Line">Where it starts.</param>
/// <param name="Fields">At least one. The first names what the row is about.</param>
internal sealed record SapRecord(string File, string Table, int Line, (string Key, string Value)[] Fields)
{
    // No real value comes near, and products of a few such values stay finite.
    private const double Largest = 1e30;

    public static StringComparer Names => StringComparer.OrdinalIgnoreCase;

    /// <summary>Null if the field is missing or empty.</summary>
    public string? Find(string key)
    {
        foreach (var field in Fields)
        {
            if (Names.Equals(field.Key, key))
            {
                return field.Value.Length > 0 ? field.Value : null;
            }
        }

        return null;
    }

    public string Text(string key) => Find(key) ?? throw Refuse($"{key} is missing; export the model again");

    /// <summary>Whether a field is one of these words. A missing field counts as the first.</summary>
    public bool IsOneOf(string key, params string[] words) => words.Contains(Find(key) ?? words[0], Names);

    public bool Is(string key, string word) => Names.Equals(Find(key), word);

    /// <summary>SAP2000 writes the decimal mark of Windows, and never marks thousands.</summary>
    public double Number(string key, double? otherwise = null)
    {
        if (Find(key) is null && otherwise is { } usual)
        {
            return usual;
        }

        var text = Text(key).Replace(',', '.').Replace('−', '-');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && Math.Abs(value) < Largest
            ? Math.Abs(value) < 1 / Largest ? 0 : value
            : throw Refuse($"{Quote(key)} is not a usable number; correct it");
    }

    public double Positive(string key) =>
        Number(key) is > 0 and var value ? value : throw Refuse($"{Quote(key)} must be above zero; correct it");

    public double NotNegative(string key, double otherwise = 0) =>
        Number(key, otherwise) is >= 0 and var value ? value : throw Refuse($"{Quote(key)} is negative; correct it");

    /// <summary>Three fields, each zero if it is missing.</summary>
    public Vector3D Vector(string x, string y, string z) => new(Number(x, 0), Number(y, 0), Number(z, 0));

    public bool Flag(string key, bool otherwise = false) => Find(key)?.ToUpperInvariant() switch
    {
        null => otherwise,
        "YES" or "TRUE" => true,
        "NO" or "FALSE" => false,
        _ => throw Refuse($"{Quote(key)} is neither Yes nor No; correct it"),
    };

    /// <summary>The directions whose fields say Yes, of six that are named in the order of the directions.</summary>
    public Direction Directions(string keys) =>
        keys.Split(' ').Zip(Node.Directions).Where(pair => Flag(pair.First))
            .Aggregate(Direction.None, (all, pair) => all | pair.Second);

    /// <summary>Refuses the row unless a field is missing or is one of these words.</summary>
    public void Require(string key, string advice, params string[] words)
    {
        if (!IsOneOf(key, words))
        {
            throw Refuse($"{Quote(key)} is not modelled; {advice}");
        }
    }

    public string Quote(string key) => $"{key}={Typography.Quote(Find(key) ?? "")}";

    public Fault Fault(string problem) => new($"{Table}, {Quote(Fields[0].Key)}: {problem}", File: File, Line: Line);

    public InputException Refuse(string problem) => new([Fault(problem)]);
}
