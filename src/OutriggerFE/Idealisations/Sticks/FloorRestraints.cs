using System.Runtime.CompilerServices;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>The outriggers' flexibility matrix on the storeys mesh, from small FE models solved once a floor.</summary>
internal sealed class FloorRestraints
{
    private readonly StickModel model;
    private readonly ICoreMesh core;
    private readonly Outrigger[] outriggers;
    private readonly bool[] sharesColumns;

    // By floor: each outrigger alone, and rigid arms alone. Zero until needed.
    private readonly double[][] alone;
    private readonly double[] columnsAlone;

    public FloorRestraints(StickModel model, Restraint restraint, ICoreMesh core)
    {
        this.model = model;
        this.core = core;
        outriggers = [.. model.Outriggers];
        sharesColumns = Array.ConvertAll(outriggers, o => restraint == Restraint.Frame && o.Spring is null);
        columnsAlone = new double[model.Storeys.Count + 1];
        alone = Array.ConvertAll(outriggers, _ => new double[columnsAlone.Length]);
        BeltsInteract =
            sharesColumns.Count(shares => shares) > 1 && outriggers.Any(outrigger => outrigger.BeltEI is not null);
    }

    /// <summary>Whether a belt's uneven column forces act on another outrigger, so tables by floor fail.</summary>
    public bool BeltsInteract { get; }

    /// <summary>Writes the lower triangle of the square matrix, by rows.</summary>
    public void Fill(ReadOnlySpan<int> floors, Span<double> matrix)
    {
        var n = floors.Length;
        for (var i = 0; i < n; i++)
        {
            matrix[i * n + i] = Lookup(alone[i], outriggers[i], floors[i]);
            for (var j = 0; j < i; j++)
            {
                // Two outriggers share the columns under the lower.
                var lower = Math.Min(floors[i], floors[j]);
                matrix[i * n + j] = sharesColumns[i] && sharesColumns[j] ? Lookup(columnsAlone, null, lower) : 0;
            }
        }

        if (BeltsInteract)
        {
            FillShared(floors.ToArray(), matrix);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Lookup(double[] table, Outrigger? outrigger, int floor)
    {
        if (!(table[floor] > 0))
        {
            table[floor] = Alone(outrigger ?? new Outrigger(), floor);
        }

        return table[floor];
    }

    private double Alone(Outrigger outrigger, int floor) =>
        outrigger.Spring is { } stiffness
            ? 1 / stiffness
            : OutriggerFrame.Flexibility(model.Stick, core, [(outrigger, model.Storeys.Level(floor))])[0][0];

    private void FillShared(int[] floors, Span<double> matrix)
    {
        int[] shared = [.. Enumerable.Range(0, floors.Length).Where(i => sharesColumns[i])];
        var placed = shared.Select(i => (outriggers[i], model.Storeys.Level(floors[i])));
        var flexibility = OutriggerFrame.Flexibility(model.Stick, core, placed);
        for (var i = 0; i < shared.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[shared[i] * floors.Length + shared[j]] = flexibility[i][j];
            }
        }
    }
}
