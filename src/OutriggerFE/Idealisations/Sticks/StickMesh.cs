using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>How outriggers that have no spring of their own are modelled.</summary>
internal enum Restraint
{
    /// <summary>Arms and belts on columns that they share.</summary>
    Frame,

    /// <summary>Each a spring to the ground, as stiff as it would be on columns of its own.</summary>
    Springs,
}

/// <summary>A stick with its outriggers at one placement, as finite elements in the x–z plane.</summary>
internal sealed class StickMesh
{
    private readonly StickModel model;
    private readonly double[] heights;
    private readonly List<(int Index, Spring Spring)> springs = [];
    private readonly OutriggerFrame? frame;

    public StickMesh(StickModel model, double[] heights, Restraint restraint, SolverOptions options, int modes = 1)
    {
        this.model = model;
        this.heights = heights;
        var stick = model.StickAt(heights);
        Core = options.Mesh == Mesh.Storeys
            ? new StoreyCore(Structure, model, heights)
            : new FineCore(Structure, model, heights, modes, options.Refinement);

        var foot = Core.NodeAt(0);
        Structure.Fix(foot, stick.FoundationRotation is null ? Direction.Ux | Direction.Ry : Direction.Ux);
        if (stick.FoundationRotation is { } rotation)
        {
            Structure.Add(Spring.Grounded(foot, Direction.Ry, rotation));
        }

        List<Connection> onColumns = [];
        foreach (var (index, outrigger) in model.Outriggers.Index().Where(o => o.Item.Bracing is null))
        {
            var node = Core.NodeAt(heights[index]);
            if (outrigger.Spring is null && restraint == Restraint.Frame)
            {
                onColumns.Add(new Connection(index, outrigger, node));
                continue;
            }

            var stiffness = outrigger.Spring
                ?? 1 / OutriggerFrame.Flexibility(stick, Core, [(outrigger, heights[index])])[0][0];
            springs.Add((index, Structure.Add(Spring.Grounded(node, Direction.Ry, stiffness))));
        }

        frame = onColumns.Count > 0 ? OutriggerFrame.AddTo(Structure, stick, Core, onColumns) : null;
    }

    public Structure Structure { get; } = new();

    public ICoreMesh Core { get; }

    /// <summary>The response in a solution under the building's load with this index.</summary>
    public LoadResponse Read(Solution solution, Request request, int loadIndex)
    {
        var load = model.Loads[loadIndex];
        var moments = new double[heights.Length];
        var energy = frame?.StrainEnergy(solution) ?? 0;
        frame?.ReadMoments(solution, moments);
        foreach (var (index, spring) in springs)
        {
            moments[index] = solution.Forces(spring)[0];
            energy += solution.StrainEnergy(spring);
        }

        List<EnergyTerm> terms = [];
        for (var i = 0; i < heights.Length; i++)
        {
            if (model.Outriggers[i].Bracing is { } bracing)
            {
                EnergyTerm[] carried = [.. ((FineCore)Core).Carried(solution, bracing, heights[i])];
                moments[i] = carried.Sum(term => term.Force);
                energy += carried.Sum(term => term.Force * term.Movement) / 2;
                terms.AddRange(carried);
            }
            else if (request.EnergyTerms)
            {
                terms.Add(new EnergyTerm(moments[i], solution[Core.NodeAt(heights[i])[Direction.Ry]]));
            }
        }

        return new LoadResponse(model.Building, loadIndex)
        {
            RoofDrift = solution[Core.NodeAt(model.Height)[Direction.Ux]],
            CoreBaseMoment = Core.BaseMoment(solution, load),
            OutriggerMoments = moments,
            OutriggerEnergy = energy,
            EnergyTerms = request.EnergyTerms ? [.. terms] : [],
            Sway = request.Sway ? Core.Sway(solution) : [],
            Imbalance = request.Detail ? solution.Imbalance : double.NaN,
            Forces = request.Detail ? [.. Enumerable.Range(1, model.Storeys.Count).Select(Forces)] : [],
        };

        StoreyForces Forces(int storey)
        {
            var forces = Core.Forces(solution, load, storey);
            return forces with { ColumnForce = forces.ColumnForce + model.ColumnForce(heights, moments, storey) };
        }
    }
}
