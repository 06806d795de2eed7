using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;

namespace OutriggerFE.Continuum;

/// <summary>Reads a stick's response off the beam theory. It shares no code with the finite elements.</summary>
internal sealed class ContinuumSolver(StickModel model) : StickSolver(model)
{
    protected internal override double StaticMicroseconds(Request request)
    {
        var solutions = 1 + request.Loads.Length / 8 + (request.Modes > 0 ? 2 : 0) + (request.Buckling ? 2 : 0);
        return (50 + 10 * Model.SmoothStretches) * solutions * (Building.PDelta > 0 ? 6 : 1);
    }

    protected internal override void SolveStatic(Response response)
    {
        var request = response.Request;
        var beam = new RestrainedBeam(Model, response.Heights, request.Modes);
        var leaning = new LeaningBeam(beam, () => Model.LeaningMass(response.Heights), Building.PDelta);
        if (request.Buckling || Building.PDelta > 0)
        {
            response.BucklingFactor = leaning.BucklingFactor();
            response.IsUnstable = response.BucklingFactor <= Building.PDelta;
        }

        if (response.IsUnstable)
        {
            return;
        }

        foreach (var load in response.StaticLoads)
        {
            var shear = Array.ConvertAll(beam.Panels.Points, x => load.Load.Shear(Model.Storeys, x));
            Read(beam, leaning.Under(shear), response, load);
        }

        if (request.Modes == 0)
        {
            return;
        }

        var modes = Stodola.LowestModes(beam, leaning, request.Modes);
        var hasClosedForm = Building.PDelta == 0 && FrequencyDeterminant.AppliesTo(beam.Stick);
        double Frequency(BeamMode mode)
        {
            var exact = hasClosedForm ? FrequencyDeterminant.RootNear(beam, mode.Eigenvalue) : null;
            return Math.Sqrt(exact ?? mode.Eigenvalue) / Math.Tau;
        }

        ModeShape Shape(BeamMode mode, double frequency) =>
            new(frequency, "x", ModeShape.Normalised(AtFloors(beam, mode.Sway)), mode.MassRatio, mode.Residual);

        response.Frequencies = Array.ConvertAll(modes, Frequency);
        response.Modes = request.Detail ? [.. modes.Zip(response.Frequencies, Shape)] : [];
    }

    private double[] AtFloors(RestrainedBeam beam, double[] sway) =>
        [0, .. Enumerable.Range(1, Model.Storeys.Count).Select(n => beam.Panels.At(sway, Model.Storeys.Level(n)))];

    private void Read(RestrainedBeam beam, BeamSolution solution, Response response, LoadResponse result)
    {
        var deflection = solution.Deflection;
        result.RoofDrift = deflection.RoofSway;
        result.CoreBaseMoment = deflection.BaseMoment;
        List<EnergyTerm> terms = [];
        for (var i = 0; i < solution.Moments.Length; i++)
        {
            result.OutriggerMoments[beam.Redundants[i]] = solution.Moments[i];
            terms.Add(new EnergyTerm(solution.Moments[i], solution.Rotations[i]));
        }

        for (var i = 0; i < response.Heights.Length; i++)
        {
            if (Model.Outriggers[i].Bracing is { } bracing)
            {
                // A truss carries the couple ∫GA (w′ − φ) through the angle w′.
                var panels = beam.Panels;
                EnergyTerm At(int k) => new(bracing.GA * panels.Weight(k) * deflection.Racking[k], deflection.Slope[k]);
                var carried = Enumerable.Range(0, panels.Points.Length)
                    .Where(k => Math.Abs(panels.Points[k] - response.Heights[i]) < bracing.Depth / 2)
                    .Select(At)
                    .ToArray();
                result.OutriggerMoments[i] = carried.Sum(term => term.Force);
                terms.AddRange(carried);
            }
        }

        result.OutriggerEnergy = terms.Sum(term => term.Force * term.Movement) / 2;
        result.EnergyTerms = response.Request.EnergyTerms ? [.. terms] : [];
        if (response.Request.Sway)
        {
            AtFloors(beam, deflection.Sway).CopyTo(result.Sway, 0);
        }

        if (response.Request.Detail)
        {
            result.Forces = Forces(beam, solution, response.Heights, result);
        }
    }

    private StoreyForces[] Forces(RestrainedBeam beam, BeamSolution solution, double[] heights, LoadResponse result)
    {
        var storeys = Model.Storeys;
        var panels = beam.Panels;
        var load = result.Load;

        // What the weight adds to the load's own shear and overturning moment.
        double[] leaningShear = [.. solution.Shear.Zip(panels.Points, (shear, x) => shear - load.Shear(storeys, x))];
        var leaningMoment = panels.ToRoof(leaningShear);
        double Moment(double height) => panels.At(solution.Deflection.Moment, height);

        StoreyForces In(int storey)
        {
            var middle = storeys.MidHeight(storey);
            var inset = 1e-11 * beam.Roof;
            var racking = panels.At(solution.Deflection.Racking, middle);
            var frameShear = (beam.Stick.FrameGA?.At(middle / beam.Roof) ?? 0) * racking;
            var overturning = load.Moment(storeys, middle) + panels.At(leaningMoment, middle);
            return new StoreyForces(
                Moment(storeys.Level(storey - 1) + inset),
                Moment(storeys.Level(storey) - inset),
                load.Shear(storeys, middle) + panels.At(leaningShear, middle) - frameShear,
                beam.Stick.FrameOnColumns
                    ? (overturning - Moment(middle)) / beam.Stick.Columns!.Distance
                    : Model.ColumnForce(heights, result.OutriggerMoments, storey)
            );
        }

        return [.. Enumerable.Range(1, storeys.Count).Select(In)];
    }
}
