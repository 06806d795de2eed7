using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>How a method is run.</summary>
/// <param name="Mesh">Null for the method's own default.</param>
internal sealed record SolverOptions(Mesh? Mesh = null)
{
    /// <summary>Whether each placement is assembled and factored afresh, as the check on the fast routes.</summary>
    public bool Direct { get; init; }

    /// <summary>How many times a converged mesh is halved again, to estimate its error.</summary>
    public int Refinement { get; init; }
}

/// <summary>A way to answer "this building, this placement: what response?". Registered in <see cref="MethodList"/>.</summary>
internal abstract class Method
{
    /// <summary>As typed after --method.</summary>
    public abstract string Name { get; }

    /// <summary>One line for help and reports.</summary>
    public abstract string Summary { get; }

    /// <summary>The meshes that it has for this building, the default first. None for a formula.</summary>
    public virtual IReadOnlyList<Mesh> Meshes(Building building) => [];

    /// <summary>Which of the method's assumptions the building breaks, and the mend; null if it is in scope.</summary>
    public abstract string? Objection(Building building);

    /// <summary>The mesh that a run with these options uses, or null for a formula.</summary>
    public Mesh? MeshFor(Building building, SolverOptions options) => Meshes(building) switch
    {
        [] => null,
        var meshes => options.Mesh is { } mesh && meshes.Contains(mesh) ? mesh : meshes[0],
    };

    public Solver Prepare(Building building, SolverOptions options) => Objection(building) is { } objection
        ? throw new InputException($"{Name} does not apply: {objection}", "--method")
        : Create(building, options with { Mesh = MeshFor(building, options) });

    protected abstract Solver Create(Building building, SolverOptions options);
}
