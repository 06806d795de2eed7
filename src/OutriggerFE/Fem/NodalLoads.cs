namespace OutriggerFE.Fem;

/// <summary>One load case: forces and moments on degrees of freedom.</summary>
internal sealed class NodalLoads
{
    private readonly List<Term> forces = [];

    /// <summary>Each degree of freedom with its force. Repeats add up.</summary>
    public IReadOnlyList<Term> Forces => forces;

    public NodalLoads Add(Dof dof, double force)
    {
        forces.Add(new Term(dof, force));
        return this;
    }
}
