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

/// <summary>
/// A way to answer "this building, this placement: what response?". Registered in <see cref="MethodList"/>.
/// </summary>
internal abstract class Method
{
    /// <summary>Its name in commands and results.</summary>
    public abstract string Name { get; }

    /// <summary>One line for help and reports.</summary>
    public abstract string Summary { get; }

    /// <summary>Whether it is a paper's static formula, which gives only some of a response.</summary>
    public virtual bool IsFormula => false;

    /// <summary>Whether a comparison shows it unasked, wherever it applies.</summary>
    public virtual bool JoinsUnasked => IsFormula;

    /// <summary>The meshes that it has for this building, the default first. None for a formula.</summary>
    public virtual IReadOnlyList<Mesh> Meshes(Building building) => [];

    /// <summary>What engineers call it, briefly for a heading and in full after "by".</summary>
    public virtual (string Heading, string Description) Title(Building building, Mesh? mesh) =>
        (Name, $"the {Name} formula");

    /// <summary>Which of the method's assumptions the building breaks, and the fix; null if it is in scope.</summary>
    public abstract string? OutOfScope(Building building);

    /// <summary>
    /// Why the method does not support this goal for a building that is in its scope; null if it can.
    /// </summary>
    public virtual string? OutOfScope(Building building, Goal goal)
    {
        var needed = goal.Criterion == Criterion.Utilisation
            ? building.Limits.Select(limit => limit.Criterion)
            : [goal.Criterion];
        return needed.FirstOrDefault(criterion => criterion.NeedsFlange) is { } missing
            ? $"a stick has no {missing}. Use {building.System.DefaultMethod}."
            : null;
    }

    /// <summary>The mesh that a run with these options uses, or null for a formula.</summary>
    public Mesh? MeshFor(Building building, SolverOptions options) =>
        Meshes(building) switch
        {
            [] => null,
            var meshes => options.Mesh is { } mesh && meshes.Contains(mesh) ? mesh : meshes[0],
        };

    /// <summary>Refuses a building outside the method's scope, and goals of which it supports none.</summary>
    public void Require(Building building, params IReadOnlyList<Goal> goals)
    {
        var reason = OutOfScope(building);
        if (goals.Count > 0 && goals.All(goal => OutOfScope(building, goal) is not null))
        {
            reason ??= OutOfScope(building, goals[0]);
        }

        if (reason is not null)
        {
            throw new InputException($"{Name} does not apply: {reason}", KeyOf.Method);
        }
    }

    /// <summary>Those of the goals that it supports: none for a building outside its scope.</summary>
    public Goal[] Supported(Building building, IEnumerable<Goal> goals) =>
        OutOfScope(building) is null ? [.. goals.Where(goal => OutOfScope(building, goal) is null)] : [];

    public Solver Prepare(Building building, SolverOptions options)
    {
        Require(building);
        options = options with { Mesh = MeshFor(building, options) };
        var solver = Create(building, options);
        solver.Recreate = other => Create(other, options);
        return solver;
    }

    protected abstract Solver Create(Building building, SolverOptions options);
}
