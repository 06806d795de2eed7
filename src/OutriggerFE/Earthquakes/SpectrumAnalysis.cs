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

    /// <summary>Fills in the response's loads that are spectra.</summary>
    public static void Solve(Solver solver, Response response)
    {
        var request = response.Request;
        var floors = solver.Dynamics(response.Heights, new([]) { EnergyTerms = true, Detail = request.Detail });
        if (floors.Response.IsUnstable)
        {
            response.IsUnstable = true;
            response.Clear();
            return;
        }

        var modes = FloorModes.Of(floors.Masses, floors.Influence, floors.Flexibility);
        foreach (var load in response.Loads.Where(load => load.Load.Spectrum is not null))
        {
            var spectrum = load.Load.Spectrum!;
            var periods = Array.ConvertAll(modes.Frequencies, omega => Math.Tau / omega);
            double[] sa = [.. periods.Select((period, k) => modes.MassRatios[k] > NoMass ? spectrum.At(period) : 0)];
            var beyond = Array.FindLastIndex(sa, double.IsNaN);
            if (beyond >= 0)
            {
                load.Clear();
                load.PeriodBeyond = periods[beyond];
                continue;
            }

            load.PeriodBeyond = null;
            load.LongestPeriod = periods[Array.FindLastIndex(modes.MassRatios, ratio => ratio > NoMass)];

            var forces = PeakForces.Of(modes, sa, spectrum);
            Combine(floors, forces, request, load);
            if (request.Detail)
            {
                var mass = floors.Masses.Take(floors.Floors).Sum();
                SpectralMode Mode(double ratio, int k) => new(periods[k], ratio, sa[k], ratio * mass * sa[k]);
                load.Modes = [.. modes.MassRatios.Select(Mode).Where(mode => mode.MassRatio > NoMass).Reverse()];
                CombineDetail(floors, forces, load);
            }
        }
    }

    private static void Combine(FloorDynamics floors, PeakForces forces, Request request, LoadResponse load)
    {
        double Peak(Func<LoadResponse, double> result) => forces.Peak(floors.PerUnitForce(result));
        double Work(int term) =>
            forces.Product(
                floors.PerUnitForce(unit => unit.EnergyTerms[term].Force),
                floors.PerUnitForce(unit => unit.EnergyTerms[term].Movement)
            );

        var any = floors.Response.Loads[0];
        load.RoofDrift = Peak(unit => unit.RoofDrift);
        load.CoreBaseMoment = Peak(unit => unit.CoreBaseMoment);
        load.BaseShear = forces.Peak(floors.Influence);
        load.OutriggerEnergy = Enumerable.Range(0, any.EnergyTerms.Length).Sum(Work) / 2;
        load.FlangeForces = [.. any.FlangeForces.Select((_, i) => Peak(unit => unit.FlangeForces[i]))];
        for (var i = 0; i < load.OutriggerMoments.Length; i++)
        {
            load.OutriggerMoments[i] = Peak(unit => unit.OutriggerMoments[i]);
        }

        if (!request.Sway)
        {
            return;
        }

        load.Sway[0] = 0;
        load.OwnDrifts = new double[floors.Floors];
        for (var floor = 1; floor <= floors.Floors; floor++)
        {
            load.Sway[floor] = Peak(unit => unit.Sway[floor]);
            load.OwnDrifts[floor - 1] = Peak(unit => unit.StoreyDrift(floor));
        }
    }

    private static void CombineDetail(FloorDynamics floors, PeakForces forces, LoadResponse load)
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
        load.Forces = [.. Enumerable.Range(0, units[0].Forces.Count).Select(InStorey)];
        load.ColumnForces = [.. units[0].ColumnForces.Select(InColumns)];
        load.Imbalance = units.Max(unit => unit.Imbalance);
        load.Design = floors.Design?.Invoke(forces);
    }
}
