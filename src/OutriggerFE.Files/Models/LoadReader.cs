using OutriggerFE.Buildings;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads one load case.</summary>
internal static class LoadReader
{
    public static Load Read(string name, Entry load)
    {
        LoadShape[] parts =
        [
            .. load.Names.Where(shape => load[shape].Exists).Select(shape => Part(shape, load[shape])),
        ];
        if (parts.Length == 0)
        {
            load.FailWithout("this load has no parts; give it one, such as {uniform: 100 kN/m}");
        }

        return new(name, parts.Length > 0 ? parts : [LoadShape.Point(double.NaN)]);
    }

    private static LoadShape Part(string shape, Entry part) =>
        shape switch
        {
            "uniform" => LoadShape.Uniform(part.Value(Dimension.ForcePerLength)),
            "triangular" => LoadShape.Triangular(part.Value(Dimension.ForcePerLength)),
            "inverted-triangular" => LoadShape.InvertedTriangular(part.Value(Dimension.ForcePerLength)),
            "parabolic" => LoadShape.Parabolic(part.Value(Dimension.ForcePerLength)),
            "power" => LoadShape.Power(
                part["roof"].Value(Dimension.ForcePerLength),
                part["exponent"].Value(Dimension.None)
            ),
            "point" => LoadShape.Point(part.Value(Dimension.Force)),
            _ => part.ByStorey(Dimension.Force, part.Reading.Storeys?.Count, positive: false) is { } forces
                ? LoadShape.Floors(forces)
                : LoadShape.Point(double.NaN),
        };
}
