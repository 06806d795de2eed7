namespace OutriggerFE.Fem.Algebra;

/// <summary>A large symmetric matrix that is assembled, then factored.</summary>
internal interface ISymmetricMatrix
{
    /// <summary>Adds to one entry of the lower triangle, and so to its mirror image.</summary>
    void Add(int row, int column, double value);

    /// <summary>Adds a symmetric block on the given rows and columns.</summary>
    void Add(int[] at, Dense block, double factor = 1)
    {
        for (var i = 0; i < at.Length; i++)
        {
            for (var j = 0; j < at.Length; j++)
            {
                if (at[j] <= at[i] && block[i, j] != 0)
                {
                    Add(at[i], at[j], factor * block[i, j]);
                }
            }
        }
    }

    double Diagonal(int row);

    /// <summary>A matrix that starts from this one, which is not to be changed again.</summary>
    ISymmetricMatrix Copy();

    /// <summary>L D Lᵀ without pivoting, or null if a pivot is zero.</summary>
    IFactor? Factor();
}

/// <summary>A factored symmetric matrix. Threads may share it.</summary>
internal interface IFactor
{
    int NegativePivots { get; }

    double[] Solve(double[] right);

    /// <summary>Overwrites each column with its solution. There is a row for each unknown.</summary>
    void Solve(Dense right);
}
