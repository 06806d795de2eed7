using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;

namespace OutriggerFE.Methods;

/// <summary>
/// A method prepared for one building. It answers for any placement, on any number of threads at once.
/// </summary>
internal abstract class Solver(Building building)
{
    private readonly bool hasSpectra = building.Loads.Any(load => load.Spectrum is not null);

    public Building Building => building;

    /// <summary>Prepares the same method for another building.</summary>
    public Func<Building, Solver>? Recreate { private get; set; }

    /// <summary>Whether outriggers stand on floors only.</summary>
    public virtual bool NeedsFloors => false;

    /// <summary>Whether an outrigger whose height is NaN is left out, so that one factorisation serves both.</summary>
    public virtual bool CanLeaveOut => false;

    /// <summary>What <see cref="ColumnStresses"/> gives; null if the method has no columns to give it for.</summary>
    public virtual Criterion? ColumnCriterion => null;

    /// <summary>Whether it gives <see cref="Dynamics"/>. If not, a spectrum's results stay NaN.</summary>
    public virtual bool HasDynamics => true;

    /// <summary>How many degrees of freedom <see cref="Dynamics"/> has.</summary>
    public virtual int FloorUnknowns => building.Storeys.Count;

    /// <summary>Roughly how long <see cref="Dynamics"/> takes.</summary>
    public virtual double DynamicsMicroseconds => UnitSolver.StaticMicroseconds(UnitForces);

    protected Request UnitForces => new([.. Enumerable.Range(0, building.Storeys.Count)]) { Sway = true };

    /// <summary>The building with a unit force on each floor in turn for its loads.</summary>
    protected Building UnderUnitForces => field ??= building.UnderUnitForces();

    private Solver UnitSolver => LazyInitializer.EnsureInitialized(ref field, () => Recreate!(UnderUnitForces));

    /// <summary>
    /// Roughly how long one placement takes. It decides how many a search or sweep may try, and so is a fixed estimate
    /// and not a measurement: results must not depend on the machine.
    /// </summary>
    public double Microseconds(Request request)
    {
        request = request.For(building);
        var hasSpectrum = request.Loads.Any(load => building.Loads[load].Spectrum is not null);
        var spectra = hasSpectrum && HasDynamics
            ? DynamicsMicroseconds + SpectrumAnalysis.Microseconds(FloorUnknowns)
            : 0;
        return StaticMicroseconds(request) + spectra;
    }

    /// <summary>
    /// The time of one placement as a user is told it, which may be closer than the estimate for budgets.
    /// </summary>
    public virtual double Seconds(Request request) => Microseconds(request) / 1e6;

    /// <summary>Roughly the time of <see cref="SetUp"/>.</summary>
    public virtual double SetUpSeconds(Request request) => 0;

    /// <summary>
    /// Does on all the cores what many placements share. Otherwise each does its part when it needs it.
    /// </summary>
    public virtual void SetUp(Request request) { }

    /// <summary>Roughly the memory for so many placements at once; zero where it never matters.</summary>
    public virtual double Bytes(Request request, int atOnce) => 0;

    /// <summary>
    /// The heights of all the outriggers at each peak, for a method with its own rule for the optimum. Null leaves the
    /// optimum to a search, as does a rule whose best peak the model's bounds forbid.
    /// </summary>
    public virtual IReadOnlyList<double[]>? OwnPeaks(Goal goal) => null;

    /// <summary>
    /// For each column that can govern, its axial stress under each load of a response that asked for it.
    /// </summary>
    public virtual double[][] ColumnStresses(Response response) => [];

    /// <summary>The floors' masses and flexibility, with these results under each unit force.</summary>
    public virtual FloorDynamics Dynamics(double[] heights, Request results)
    {
        var response = UnitSolver.Solve(heights, results.And(UnitForces));
        var flexibility = Array.ConvertAll(response.Loads, unit => unit.Sway[1..]);
        return new(building.Storeys.Count, building.Model().FloorMasses(heights), flexibility, response);
    }

    /// <summary>The response with each outrigger, fixed ones too, at the given height.</summary>
    public Response Solve(ReadOnlySpan<double> heights, Request request)
    {
        request = request.For(building);
        return hasSpectra ? SolveWithSpectra([.. heights], request) : SolveStatic([.. heights], request);
    }

    /// <summary>The part of <see cref="Microseconds"/> that <see cref="SolveStatic"/> takes.</summary>
    protected internal virtual double StaticMicroseconds(Request request) => 300 + 30 * building.Storeys.Count;

    /// <summary>All but spectra, which it is not asked for: the static loads, the modes and buckling.</summary>
    protected internal abstract Response SolveStatic(double[] heights, Request request);

    private Response SolveWithSpectra(double[] heights, Request request)
    {
        var ofStatics = request with { Loads = Array.FindAll(request.Loads, i => building.Loads[i].Spectrum is null) };
        var statics = SolveStatic(heights, ofStatics);
        int[] spectra = [.. request.Loads.Except(ofStatics.Loads)];
        var peaks = spectra.Length > 0 && HasDynamics && !statics.IsUnstable
            ? SpectrumAnalysis.Solve(this, heights, request with { Loads = spectra })
            : Array.ConvertAll(spectra, index => LoadResponse.Missing(building, index));
        if (statics.IsUnstable || peaks is null)
        {
            return Response.Unstable(building, request, heights, statics.BucklingFactor);
        }

        var loads = statics.Loads.Concat(peaks).OrderBy(load => Array.IndexOf(request.Loads, load.Index));
        return statics with { Request = request, Loads = [.. loads] };
    }
}
