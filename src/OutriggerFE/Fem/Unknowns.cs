using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>
/// The constraints, resolved: u = T q gives every degree of freedom u from the independent unknowns q.
/// Chains of constraints are followed to their ends; a loop or a double constraint is refused by name.
/// </summary>
internal sealed class Unknowns
{
    private readonly Structure structure;
    private readonly Term[]?[] masters;
    private readonly bool[] supported;
    private readonly int[] ownUnknown;
    private readonly List<Dof> dofOfUnknown = [];
    private readonly Share[]?[] rows;

    public Unknowns(Structure structure)
    {
        this.structure = structure;
        masters = new Term[structure.DofCount][];
        supported = new bool[structure.DofCount];
        ownUnknown = new int[structure.DofCount];
        rows = new Share[structure.DofCount][];

        foreach (var (node, directions) in structure.Supports)
        {
            Array.ForEach(Node.Each(directions), direction => supported[node[direction].Index] = true);
        }

        foreach (var link in structure.Links)
        {
            Follow(link);
        }

        foreach (var (slave, direction, terms) in structure.Constraints)
        {
            Constrain(slave[direction], terms);
        }

        for (var dof = 0; dof < ownUnknown.Length; dof++)
        {
            var (node, direction) = structure.Identify(new Dof(dof));
            var free = (node.Active & direction) == direction && !supported[dof] && masters[dof] is null;
            ownUnknown[dof] = free ? dofOfUnknown.Count : -1;
            if (free)
            {
                dofOfUnknown.Add(new Dof(dof));
            }
        }

        // Datums come after the numbering, so that the nodes measured from them keep their own unknowns.
        foreach (var datum in structure.Datums)
        {
            Follow(datum);
        }

        var open = new bool[rows.Length];
        for (var dof = 0; dof < rows.Length; dof++)
        {
            Resolve(dof, open);
        }

        var moving = structure.Averages.Where(average => ownUnknown[average.Slave[average.Direction].Index] >= 0);
        Averages = moving.ToDictionary(
            average => ownUnknown[average.Slave[average.Direction].Index],
            average => Combine(average.Terms)
        );
    }

    public int Count => dofOfUnknown.Count;

    /// <summary>The unknowns that are averages of others.</summary>
    public Dictionary<int, WeightedSum> Averages { get; }

    public Dof DofOf(int unknown) => dofOfUnknown[unknown];

    public string Describe(int unknown) => structure.Describe(dofOfUnknown[unknown]);

    /// <summary>One entry of T q.</summary>
    public double Displacement(Dof dof, double[] q)
    {
        var sum = 0.0;
        foreach (var (unknown, factor) in rows[dof.Index]!)
        {
            sum += factor * q[unknown];
        }

        return sum;
    }

    /// <summary>Tᵀ f.</summary>
    public double[] Reduce(NodalLoads loads)
    {
        var reduced = new double[Count];
        foreach (var (dof, force) in loads.Forces)
        {
            foreach (var (unknown, factor) in rows[dof.Index]!)
            {
                reduced[unknown] += factor * force;
            }
        }

        return reduced;
    }

    /// <summary>The rows of T for some degrees of freedom, with a column for each unknown that they touch.</summary>
    public (int[] Unknowns, Dense T) Rows(ReadOnlySpan<Dof> dofs)
    {
        var touched = new List<int>(dofs.Length + 4);
        foreach (var dof in dofs)
        {
            foreach (var share in rows[dof.Index]!)
            {
                if (!touched.Contains(share.Unknown))
                {
                    touched.Add(share.Unknown);
                }
            }
        }

        var t = new Dense(dofs.Length, touched.Count);
        for (var i = 0; i < dofs.Length; i++)
        {
            foreach (var (unknown, factor) in rows[dofs[i].Index]!)
            {
                t[i, touched.IndexOf(unknown)] = factor;
            }
        }

        return ([.. touched], t);
    }

    /// <summary>A sum of degrees of freedom, in terms of the unknowns.</summary>
    public WeightedSum Combine(Term[] terms)
    {
        OrderedDictionary<int, double> weights = [];
        foreach (var (dof, factor) in terms)
        {
            foreach (var share in rows[dof.Index]!)
            {
                weights[share.Unknown] = weights.GetValueOrDefault(share.Unknown) + factor * share.Factor;
            }
        }

        return new WeightedSum([.. weights.Keys], [.. weights.Values]);
    }

    /// <summary>How far a degree of freedom moves when a support settles by one and the unknowns are held.</summary>
    public double Settlement(Dof dof, Dof support) =>
        dof == support ? 1 : masters[dof.Index]?.Sum(term => term.Factor * Settlement(term.Dof, support)) ?? 0;

    private void Follow(RigidLink link)
    {
        foreach (var direction in Node.Each(link.Directions & link.Slave.Active))
        {
            Constrain(link.Slave[direction], link.Master.RigidMotion(link.Slave.Position, direction));
        }
    }

    private void Constrain(Dof slave, Term[] terms)
    {
        if (masters[slave.Index] is not null || supported[slave.Index])
        {
            throw new StructureException($"{structure.Describe(slave)} is constrained twice.");
        }

        masters[slave.Index] = Array.FindAll(terms, term => term.Factor != 0);
    }

    private Share[] Resolve(int dof, bool[] open)
    {
        if (rows[dof] is { } known)
        {
            return known;
        }

        Share[] own = ownUnknown[dof] >= 0 ? [new(ownUnknown[dof], 1)] : [];
        if (masters[dof] is not { } terms)
        {
            return rows[dof] = own;
        }

        if (open[dof])
        {
            throw new StructureException($"The constraints on {structure.Describe(new Dof(dof))} form a loop.");
        }

        open[dof] = true;
        List<Share> row = [.. own];
        foreach (var (master, factor) in terms)
        {
            foreach (var share in Resolve(master.Index, open))
            {
                var at = row.FindIndex(other => other.Unknown == share.Unknown);
                if (at < 0)
                {
                    row.Add(share with { Factor = factor * share.Factor });
                }
                else
                {
                    row[at] = share with { Factor = row[at].Factor + factor * share.Factor };
                }
            }
        }

        return rows[dof] = [.. row];
    }

    private readonly record struct Share(int Unknown, double Factor);
}
