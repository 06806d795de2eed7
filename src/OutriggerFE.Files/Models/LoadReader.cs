using OutriggerFE.Buildings;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads one load case.</summary>
internal static class LoadReader
{
    /// <summary>In N, the most that an analysis leaves in a direction that is not loaded.</summary>
    private const double RoundOff = 0.01;

    public static Load Read(string name, Entry load)
    {
        if (load.Optional("spectrum") is { } spectrum)
        {
            foreach (var other in load.Names.Where(key => key != "spectrum"))
            {
                load.Optional(other)?.Fail("a spectrum's peaks cannot be added to a static load; make two loads");
            }

            return Load.FromSpectrum(name, SpectrumReader.Read(spectrum));
        }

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
            "pattern" => OnFloors(ImportReader.Pattern(part)),
            "shears" => OnFloors(Shears(part)),
            _ => OnFloors(Forces(part)),
        };

    private static LoadShape OnFloors(double[]? forces) =>
        forces is null ? LoadShape.Point(double.NaN) : LoadShape.Floors(forces);

    private static double[]? Forces(Entry floors)
    {
        if (floors.Node is not MapNode)
        {
            return floors.ListByStorey(Dimension.Force);
        }

        var column = TableReader.Open(floors.Optional("table") ?? floors);
        if (column is not null && StoreyHeadings.IsShear(column.Column))
        {
            column.Warn(
                $"column {column.Name} looks like storey shears, but was read as the force on each floor; "
                    + "if it holds shears, write 'shears:' in place of 'floors:'"
            );
        }

        return column?.ByStorey(Dimension.Force, positive: false);
    }

    // The force on a floor is the shear in the storey under it, less that in the storey above.
    private static double[]? Shears(Entry entry)
    {
        var shears = entry.Node is MapNode ? ShearsOfTable(entry) : entry.ListByStorey(Dimension.Force);
        return shears?.Select((shear, i) => shear - shears.ElementAtOrDefault(i + 1)).ToArray();
    }

    private static double[]? ShearsOfTable(Entry entry)
    {
        var column = TableReader.Open(entry.Optional("table") ?? entry);
        if (column?.ByStorey(Dimension.Force, positive: false) is not { } shears)
        {
            return null;
        }

        if (shears.All(shear => Math.Abs(shear) < RoundOff))
        {
            column.Warn($"the shears in column {column.Name} are all but zero; check the case and the direction");
        }

        // Programs differ in the sign of a shear, so the load is turned to act in the positive direction.
        return shears[0] < 0 ? Array.ConvertAll(shears, shear => -shear) : shears;
    }
}
