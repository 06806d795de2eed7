using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// Response spectra by any method, with the masses on the floors and all their modes. Each result is combined from its
/// own modal values.
/// </summary>
internal static class SpectrumAnalysis
{
    // A mode with less of the mass than this is square to the ground motion, but for rounding.
    private const double NoMass = 1e-14;

    /// <summary>Roughly the time of the modes and their combination, with so many degrees of freedom.</summary>
    public static double Microseconds(int unknowns) => 50 + 0.004 * Math.Pow(unknowns, 3);

    /// <summary>
    /// The response to each of a request's loads, all of which are spectra; null if the building buckles.
    /// </summary>
    public static LoadResponse[]? Solve(Solver solver, double[] heights, Request request)
    {
        var floors = solver.Dynamics(heights, new([]) { EnergyTerms = true, Detail = request.Detail });
        if (floors.Response.IsUnstable)
        {
            return null;
        }

        var modes = FloorModes.Of(floors.Masses, floors.Influence, floors.Flexibility);
        return Array.ConvertAll(request.Loads, index => Under(solver.Building, index, floors, modes, request));
    }

    private static LoadResponse Under(
        Building building,
        int index,
        FloorDynamics floors,
        FloorModes modes,
        Request request
    )
    {
        var spectrum = building.Loads[index].Spectrum!;
        var periods = Array.ConvertAll(modes.Frequencies, omega => Math.Tau / omega);
        double[] sa = [.. periods.Select((period, k) => modes.MassRatios[k] > NoMass ? spectrum.At(period) : 0)];
        var beyond = Array.FindLastIndex(sa, double.IsNaN);
        if (beyond >= 0)
        {
            return LoadResponse.Missing(building, index) with { PeriodBeyond = periods[beyond] };
        }

        var forces = PeakForces.Of(modes, sa, spectrum);
        var load = Combine(building, index, floors, forces, request) with
        {
            LongestPeriod = periods[Array.FindLastIndex(modes.MassRatios, ratio => ratio > NoMass)],
        };
        if (!request.Detail)
        {
            return load;
        }

        var mass = floors.Masses.Take(floors.Floors).Sum();
        SpectralMode Mode(double ratio, int k) => new(periods[k], ratio, sa[k], ratio * mass * sa[k]);

        return WithDetail(load, floors, forces) with
        {
            Modes = [.. modes.MassRatios.Select(Mode).Where(mode => mode.MassRatio > NoMass).Reverse()],
        };
    }

    private static LoadResponse Combine(
        Building building,
        int index,
        FloorDynamics floors,
        PeakForces forces,
        Request request
    )
    {
        double Peak(Func<LoadResponse, double> result) => forces.Peak(floors.PerUnitForce(result));
        double Work(int term) =>
            forces.Product(
                floors.PerUnitForce(unit => unit.EnergyTerms[term].Force),
                floors.PerUnitForce(unit => unit.EnergyTerms[term].Movement)
            );

        var any = floors.Response.Loads[0];
        var storeys = Enumerable.Range(1, floors.Floors);
        return new LoadResponse(building, index)
        {
            RoofDrift = Peak(unit => unit.RoofDrift),
            CoreBaseMoment = Peak(unit => unit.CoreBaseMoment),
            BaseShear = forces.Peak(floors.Influence),
            OutriggerEnergy = Enumerable.Range(0, any.EnergyTerms.Length).Sum(Work) / 2,
            FlangeForces = [.. any.FlangeForces.Select((_, i) => Peak(unit => unit.FlangeForces[i]))],
            OutriggerMoments = [.. any.OutriggerMoments.Select((_, i) => Peak(unit => unit.OutriggerMoments[i]))],
            Sway = request.Sway ? [0, .. storeys.Select(floor => Peak(unit => unit.Sway[floor]))] : [],
            OwnDrifts = request.Sway ? [.. storeys.Select(storey => Peak(unit => unit.StoreyDrift(storey)))] : null,
        };
    }

    private static LoadResponse WithDetail(LoadResponse load, FloorDynamics floors, PeakForces forces)
    {
        double Peak(Func<LoadResponse, double> result) => forces.Peak(floors.PerUnitForce(result));
        StoreyForces InStorey(int i) =>
            new(
                Peak(unit => unit.Forces[i].FootMoment),
                Peak(unit => unit.Forces[i].HeadMoment),
                Peak(unit => unit.Forces[i].CoreShear),
                Peak(unit => unit.Forces[i].ColumnForce)
            );

        double[] InColumns(double[] points, int storey) =>
            [.. points.Select((_, point) => Peak(unit => unit.ColumnForces[storey][point]))];

        var units = floors.Response.Loads;
        return load with
        {
            Forces = [.. Enumerable.Range(0, units[0].Forces.Count).Select(InStorey)],
            ColumnForces = [.. units[0].ColumnForces.Select(InColumns)],
            Imbalance = units.Max(unit => unit.Imbalance),
            Design = floors.Design?.Invoke(forces),
        };
    }
}
