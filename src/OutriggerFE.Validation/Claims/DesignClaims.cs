using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Units;
using static OutriggerFE.Validation.Examples;
using static OutriggerFE.Validation.Outcome;

namespace OutriggerFE.Validation.Claims;

/// <summary>Gravity and response spectra, against Greenhill, OpenSees and the program behind tests/reference.</summary>
internal static class DesignClaims
{
    private const double StickOutrigger = 22.0 / 40;

    private static readonly Lazy<Response> StickUnderSpectra = new(() =>
        Solve("stick-spectra", "frame", StickOutrigger, Mesh.Storeys)
    );

    private static readonly Lazy<Response> Tower = new(() => Solve("offset-tower-checks", "tower", 13.0 / 24, null));

    public static Dictionary<string, Func<Outcome>> All { get; } = new()
    {
        ["theory-greenhill"] = () => ByFE([Greenhill("frame")]),
        ["theory-greenhill-continuum"] = () => ByFormula([Greenhill("continuum")]),
        ["solver-p-delta"] = () => ByFE(WithPDelta("frame")),
        ["solver-p-delta-continuum"] = () => ByFormula(WithPDelta("continuum")),
        ["solver-spectra"] = () => ByFE(StickUnderSpectra.Value.Loads.Skip(1).SelectMany(Peaks)),
        ["solver-tower-buckling"] = () => ByFE([Tower.Value.BucklingFactor]),
        ["opensees-p-delta"] = () => ByFE([.. Softened(StickUnderSpectra.Value), .. Softened(Tower.Value)]),
        ["opensees-spectrum"] = () =>
            ByFE([.. Peaks(StickUnderSpectra.Value.Loads[^1]), .. Peaks(Tower.Value.Loads[^1])]),
    };

    /// <summary>m g H³/EI at which a bare uniform cantilever buckles.</summary>
    private static double Greenhill(string method)
    {
        const double EI = 8e12;
        const double Mass = 3e5;
        var building = new Building(new Storeys(40, 4), new Stick(EI) { Mass = Mass });
        var factor = building.Solve(method, new([]) { Buckling = true }, [[]])[0].BucklingFactor;
        return factor * Mass * UnitSystem.Gravity * Math.Pow(building.Height, 3) / EI;
    }

    private static double[] WithPDelta(string method)
    {
        var response = Solve("stick-p-delta", method, StickOutrigger, null);
        return [.. Softened(response), response.Loads[0].CoreBaseMoment, response.BucklingFactor];
    }

    private static double[] Softened(Response response) => [response.Loads[0].RoofDrift, response.Frequencies[0]];

    private static double[] Peaks(LoadResponse load) => [load.RoofDrift, load.MaxStoreyDrift, load.BaseShear];

    private static Response Solve(string name, string method, double ratio, Mesh? mesh)
    {
        var building = Reference(name);
        Request request = new([.. Enumerable.Range(0, building.Loads.Count)])
        {
            Sway = true,
            Modes = 1,
            Buckling = true,
        };
        return building.Solve(method, request, [[ratio]], mesh)[0];
    }
}
