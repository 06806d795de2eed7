using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;

namespace OutriggerFE.Files.Exports.OpenSees;

/// <summary>What a script needs for P-delta and response spectra. A building with neither gets none of it.</summary>
internal static class DesignTables
{
    public static ScriptVariable[] Of(Building building)
    {
        if (building.PDelta == 0 && !HasSpectra(building))
        {
            return [];
        }

        List<ScriptVariable> variables =
        [
            new("p_delta", building.PDelta, "The factor on the weight; 0 for no P-delta"),
            new(
                "spectra",
                building.Loads.Select(load => Row(load.Spectrum)),
                "By load, empty if it is static: scale, damping, 1 for CQC or 0 for SRSS, periods, accelerations"
            ),
        ];
        if (building.PDelta > 0 && building.As3D() is not null)
        {
            var model = building.System.Mesh(building, isTurned: false);
            int Point(LeaningColumn column, int floor) => column.JointOn(model, floor).Point;

            var columns = LeaningColumn.Of(model)
                .Select(double[] (c) => [c.Storey, c.X, c.Y, c.Weight, Point(c, c.Storey - 1), Point(c, c.Storey)]);
            variables.Add(new("leaning_columns", columns, "Storey, x, y, weight; the points that its ends move with"));
        }

        return [.. variables];
    }

    /// <summary>The names of the fixed texts that solve a placement.</summary>
    public static List<string> Texts(Building building, string builder)
    {
        List<string> texts = [];
        if (building.PDelta > 0)
        {
            texts.Add($"{builder}-weight");
        }

        if (HasSpectra(building))
        {
            texts.Add("spectrum");
        }

        return [.. texts, texts.Count > 0 ? "solve-design" : "solve"];
    }

    private static bool HasSpectra(Building building) => building.Loads.Any(load => load.Spectrum is not null);

    private static object[] Row(ResponseSpectrum? spectrum)
    {
        if (spectrum is null)
        {
            return [];
        }

        var points = SpectrumPoints.Of(spectrum);
        var isCqc = spectrum.Combination == ModalCombination.Cqc;
        return [spectrum.Scale, spectrum.Damping, isCqc, points.Select(p => p.Period), points.Select(p => p.Sa)];
    }
}
