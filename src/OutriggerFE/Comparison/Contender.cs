using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Comparison;

/// <summary>A method on one of its meshes, prepared for a building.</summary>
internal sealed class Contender(Method method, Building building, SolverOptions options)
{
    public Method Method => method;

    public SolverOptions Options => options;

    /// <summary>Null for a formula.</summary>
    public Mesh? Mesh { get; } = method.MeshFor(building, options);

    public Solver Solver { get; } = method.Prepare(building, options);

    /// <summary>Such as "frame, storeys". The mesh is named only where the method has a choice.</summary>
    public string Label => method.Meshes(building).Count > 1 ? $"{method.Name}, {Mesh?.Name()}" : method.Name;

    /// <summary>Whether outriggers go on floors only: because the mesh has no other place, or because that was asked for.</summary>
    public bool OnFloors => Solver.NeedsFloors || (options.Mesh == OutriggerFE.Mesh.Storeys && Mesh is not null);

    /// <summary>Every goal that it judges in this building.</summary>
    public IEnumerable<Goal> Goals => Criterion.All.Where(criterion => criterion.Objection(building) is null).ToArray() is [_, ..] criteria
        ? Goal.Choose(building, criteria, []).Where(Judges)
        : [];

    public bool Judges(Goal goal) => method.Objection(building, goal) is null;

    public Optimum[] Best(IReadOnlyList<Goal> goals, SearchOptions search) =>
        Search.Best(Solver, goals, search with { OnFloors = search.OnFloors || OnFloors });

    /// <summary>The value with the outriggers at these heights, or on the nearest floors if it keeps to floors.</summary>
    public double ValueAt(Goal goal, double[] heights)
    {
        var freedom = new Freedom(building, OnFloors);
        var position = freedom.Position(heights);
        if (OnFloors)
        {
            var floors = Lattice.OfFloors(freedom);
            position = floors.Position(floors.Nearest(position));
        }

        return goal.Value(Solver.Solve(freedom.Heights(position), goal.Request));
    }
}
