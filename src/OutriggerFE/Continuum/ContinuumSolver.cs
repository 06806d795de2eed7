using OutriggerFE.Buildings;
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

    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        var beam = new RestrainedBeam(Model, heights, request.Modes);
        var leaning = new LeaningBeam(beam, () => Model.LeaningMass(heights), Building.PDelta);
        var buckling = request.Buckling || Building.PDelta > 0 ? leaning.BucklingFactor() : double.NaN;
        if (buckling <= Building.PDelta)
        {
            return Response.Unstable(Building, request, heights, buckling);
        }

        LoadResponse Under(int index)
        {
            var shear = Array.ConvertAll(beam.Panels.Points, x => Building.Loads[index].Shear(Model.Storeys, x));
            return Read(beam, leaning.Under(shear), heights, request, index);
        }

        var response =
            new Response(request, heights, Array.ConvertAll(request.Loads, Under)) { BucklingFactor = buckling };
        if (request.Modes == 0)
        {
            return response;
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

        var frequencies = Array.ConvertAll(modes, Frequency);
        return response with
        {
            Frequencies = frequencies,
            Modes = request.Detail ? [.. modes.Zip(frequencies, Shape)] : [],
        };
    }

    private double[] AtFloors(RestrainedBeam beam, double[] sway) =>
        [0, .. Enumerable.Range(1, Model.Storeys.Count).Select(n => beam.Panels.At(sway, Model.Storeys.Level(n)))];

    private LoadResponse Read(RestrainedBeam beam, BeamSolution solution, double[] heights, Request request, int index)
    {
        var deflection = solution.Deflection;
        var moments = new double[heights.Length];
        List<EnergyTerm> terms = [];
        for (var i = 0; i < solution.Moments.Length; i++)
        {
            moments[beam.Redundants[i]] = solution.Moments[i];
            terms.Add(new EnergyTerm(solution.Moments[i], solution.Rotations[i]));
        }

        for (var i = 0; i < heights.Length; i++)
        {
            if (Model.Outriggers[i].Bracing is { } bracing)
            {
                // A truss carries the couple ∫GA (w′ − φ) through the angle w′.
                var panels = beam.Panels;
                EnergyTerm At(int k) => new(bracing.GA * panels.Weight(k) * deflection.Racking[k], deflection.Slope[k]);
                var carried = Enumerable.Range(0, panels.Points.Length)
                    .Where(k => Math.Abs(panels.Points[k] - heights[i]) < bracing.Depth / 2)
                    .Select(At)
                    .ToArray();
                moments[i] = carried.Sum(term => term.Force);
                terms.AddRange(carried);
            }
        }

        return new LoadResponse(Building, index)
        {
            RoofDrift = deflection.RoofSway,
            CoreBaseMoment = deflection.BaseMoment,
            OutriggerMoments = moments,
            OutriggerEnergy = terms.Sum(term => term.Force * term.Movement) / 2,
            EnergyTerms = request.EnergyTerms ? [.. terms] : [],
            Sway = request.Sway ? AtFloors(beam, deflection.Sway) : [],
            Forces = request.Detail ? Forces(beam, solution, heights, Building.Loads[index], moments) : [],
        };
    }

    private StoreyForces[] Forces(
        RestrainedBeam beam,
        BeamSolution solution,
        double[] heights,
        Load load,
        double[] moments
    )
    {
        var storeys = Model.Storeys;
        var panels = beam.Panels;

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
                    : Model.ColumnForce(heights, moments, storey)
            );
        }

        return [.. Enumerable.Range(1, storeys.Count).Select(In)];
    }
}
