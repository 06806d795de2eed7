using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// Consecutive rows of Lᵀ that are stored as one dense <see cref="FactorPanel"/>. A position is an unknown's place
/// in the order of elimination.
/// </summary>
/// <param name="Pivots">How many rows the panel has.</param>
/// <param name="Positions">Of the panel's columns, ascending. The first are the pivots' own.</param>
/// <param name="Offset">Where the panel starts among the factor's values.</param>
internal sealed record Supernode(int Pivots, int[] Positions, int Offset)
{
    /// <summary>The earlier supernodes that have columns among these pivots.</summary>
    public List<Supernode> UpdatedBy { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixSpan PanelIn(double[] values) => new(values.AsSpan(Offset), Pivots, Positions.Length);
}

/// <summary>The symbolic factorisation: where each entry of the factor is stored. It never changes.</summary>
internal sealed class Supernodes
{
    private readonly int[] positionOf;
    private readonly Supernode[] ownerOfPosition;
    private readonly int[] entriesInRow;

    private Supernodes(int size, int count)
    {
        positionOf = new int[size];
        ownerOfPosition = new Supernode[size];
        entriesInRow = new int[size];
        UnknownAt = new int[size];
        InOrder = new Supernode[count];
    }

    public Supernode[] InOrder { get; }

    /// <summary>By position.</summary>
    public int[] UnknownAt { get; }

    /// <summary>How many values the panels hold together.</summary>
    public int Length { get; private set; }

    public int MostPivots { get; private set; }

    public int MostColumns { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Supernodes Of(SparseRow[] rows, Ordering ordering)
    {
        var branches = EliminationTree.Of(rows, ordering);
        var all = new Supernodes(rows.Length, branches.Count);
        var position = 0;
        foreach (var branch in branches)
        {
            foreach (var unknown in branch.Pivots)
            {
                all.entriesInRow[unknown] = rows[unknown].Columns.Length;
                all.positionOf[unknown] = position;
                all.UnknownAt[position++] = unknown;
            }
        }

        for (var i = 0; i < branches.Count; i++)
        {
            all.InOrder[i] = all.Lay(branches[i], ordering);
        }

        Array.ForEach(all.InOrder, all.ListUpdates);
        return all;
    }

    /// <summary>Whether they also serve these rows, which have all the entries that were analysed, or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HaveRoomFor(SparseRow[] rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            foreach (var j in rows[i].Columns.Length == entriesInRow[i] ? [] : rows[i].Columns)
            {
                if (IndexOf(i, j) < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Where the entry that joins two unknowns is among the factor's values, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int one, int other)
    {
        var earlier = Math.Min(positionOf[one], positionOf[other]);
        var later = Math.Max(positionOf[one], positionOf[other]);
        var owner = ownerOfPosition[earlier];
        var positions = owner.Positions;
        var column = later - positions[0] < owner.Pivots ? later - positions[0] : Sorted.CountBelow(positions, later);
        var isStored = column < positions.Length && positions[column] == later;
        return isStored ? owner.Offset + (earlier - positions[0]) * positions.Length + column : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Supernode Lay(EliminationTree.Branch branch, Ordering ordering)
    {
        var pivots = branch.Pivots.Count;
        var positions = new int[pivots + branch.LaterUnknowns];
        var count = 0;
        foreach (var unknown in branch.Pivots)
        {
            positions[count++] = positionOf[unknown];
        }

        foreach (var group in branch.LaterGroups)
        {
            foreach (var unknown in ordering.Groups[group])
            {
                positions[count++] = positionOf[unknown];
            }
        }

        Array.Sort(positions, pivots, branch.LaterUnknowns);
        var supernode = new Supernode(pivots, positions, Length);
        Array.Fill(ownerOfPosition, supernode, positions[0], pivots);
        if (Length + (long)pivots * positions.Length > Array.MaxLength)
        {
            throw new StructureException("The structure is too large: its factored stiffness would need over 16 GB.");
        }

        Length += pivots * positions.Length;
        MostPivots = Math.Max(MostPivots, pivots);
        MostColumns = Math.Max(MostColumns, positions.Length);
        return supernode;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListUpdates(Supernode source)
    {
        var target = source;
        foreach (var position in source.Positions)
        {
            if (!ReferenceEquals(ownerOfPosition[position], target))
            {
                target = ownerOfPosition[position];
                target.UpdatedBy.Add(source);
            }
        }
    }
}
