using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Tables;

/// <summary>What the heading of a column in a table of storeys says that it holds.</summary>
internal static class StoreyHeadings
{
    private static readonly string[] StoreysAbroad = Split(
        "etage niveau piso nivel planta andar pavimento piano geschoss stockwerk kat этаж tầng lantai "
            + "طبقه طابق الطابق دور الدور 楼层 樓層 层号 層號 层 層 階 층"
    );

    private static readonly string[] Names = Split("name label nom nombre nome ad имя название نام اسم 名称 名稱 层名");

    private static readonly string[] Elevations = Split(
        "z el rl ffl ssl cota cote kote kot elevacion отметка تراز منسوب 标高 標高 高程"
    );

    private static readonly string[] Shears = Split("shear cortante tranchant querkraft kesme برش 剪力 せん断");

    /// <summary>Storey, Floor or Level, perhaps followed by a word such as Name or No.</summary>
    public static bool IsStorey(FileColumn column)
    {
        var name = Spelling.Fold(column.Name);
        return ((string[])["storey", "floor", "level"]).Any(word =>
            name.StartsWith(word, StringComparison.Ordinal)
            && name[word.Length..] is "" or "s" or "name" or "no" or "nr" or "number" or "label" or "id"
        );
    }

    /// <summary>Whether a heading names storeys, in English or another language.</summary>
    public static bool IsStoreyInAnyLanguage(FileColumn column) =>
        IsStorey(column) || StoreysAbroad.Contains(Spelling.Fold(column.Name));

    public static bool IsName(FileColumn column) => Names.Contains(Spelling.Fold(column.Name));

    /// <summary>Heights above a datum: Elevation, Z, Height above ground, or a Level in units of length.</summary>
    public static bool IsElevation(FileColumn column)
    {
        var name = Spelling.Fold(column.Name);
        return Elevations.Contains(name)
            || name is "elev" or "globalz" or "cumulativeheight" or "cumheight"
            || (name.Contains("elevation") && !name.Contains("diff") && !name.Contains("change"))
            || name.StartsWith("heightabove", StringComparison.Ordinal)
            || (name is "level" or "floorlevel" or "nivel" or "niveau" && column.Unit?.Dimension == Dimension.Length);
    }

    public static bool IsShear(FileColumn column) =>
        Spelling.Fold(column.Name) is var name
        && (name is "v" or "vx" or "vy" or "v2" or "v3" or "vi" or "qx" or "qy" || Shears.Any(name.Contains));

    /// <summary>A running total, such as ETABS's Cum Mass X.</summary>
    public static bool IsCumulative(FileColumn column) =>
        Spelling.Fold(column.Name).StartsWith("cum", StringComparison.Ordinal);

    private static string[] Split(string words) => Array.ConvertAll(words.Split(' '), Spelling.Fold);
}
