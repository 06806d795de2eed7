namespace OutriggerFE.Fem.Algebra;

/// <summary>A matrix stored by rows.</summary>
internal sealed class Dense(int rows, int columns)
{
    private readonly double[] values = new double[rows * columns];

    public int Rows => rows;

    public int Columns => columns;

    public MatrixSpan Span => new(values, rows, columns);

    public ref double this[int row, int column] => ref values[row * columns + column];

    public static Dense Diagonal(params ReadOnlySpan<double> diagonal)
    {
        var matrix = new Dense(diagonal.Length, diagonal.Length);
        for (var i = 0; i < diagonal.Length; i++)
        {
            matrix[i, i] = diagonal[i];
        }

        return matrix;
    }

    public static Dense OfColumns(double[][] columns, int rows)
    {
        var matrix = new Dense(columns.Length, rows);
        for (var j = 0; j < columns.Length; j++)
        {
            columns[j].CopyTo(matrix.Row(j));
        }

        return matrix.Transposed();
    }

    public Span<double> Row(int row) => values.AsSpan(row * columns, columns);

    public Dense Copy()
    {
        var copy = new Dense(rows, columns);
        values.CopyTo(copy.values, 0);
        return copy;
    }

    public Dense Scaled(double factor)
    {
        var scaled = Copy();
        Vectors.Scale(factor, scaled.values);
        return scaled;
    }

    public Dense Transposed()
    {
        var transposed = new Dense(columns, rows);
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                transposed[j, i] = this[i, j];
            }
        }

        return transposed;
    }

    public double[] Times(ReadOnlySpan<double> x)
    {
        var product = new double[rows];
        for (var i = 0; i < rows; i++)
        {
            product[i] = Vectors.Dot(Row(i), x);
        }

        return product;
    }

    public double[] TransposeTimes(ReadOnlySpan<double> x)
    {
        var product = new double[columns];
        for (var i = 0; i < rows; i++)
        {
            Vectors.AddScaled(x[i], Row(i), product);
        }

        return product;
    }

    public Dense Times(Dense right)
    {
        var product = new Dense(rows, right.Columns);
        Products.Add(1, Span, right.Span, product.Span);
        return product;
    }

    /// <summary>Aᵀ B, with A this matrix.</summary>
    public Dense TransposeTimes(Dense right)
    {
        var product = new Dense(columns, right.Columns);
        Products.AddTransposed(1, Span, right.Span, product.Span);
        return product;
    }

    /// <summary>Tᵀ A T, with A this matrix.</summary>
    public Dense Congruence(Dense t) => t.TransposeTimes(Times(t));

    /// <summary>A += weight x yᵀ.</summary>
    public void AddOuter(double weight, ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        for (var i = 0; i < x.Length; i++)
        {
            if (x[i] != 0)
            {
                Vectors.AddScaled(weight * x[i], y, Row(i));
            }
        }
    }

    /// <summary>Static condensation of this symmetric matrix, in place, onto its first so many unknowns.</summary>
    public void CondenseOnto(int kept)
    {
        for (var last = rows - 1; last >= kept; last--)
        {
            AddOuter(-1 / this[last, last], Row(last)[..last], Row(last));
        }
    }

    /// <summary>The eigenvalues of this symmetric matrix, ascending, and a row of unit length for each.</summary>
    public (double[] Values, Dense Vectors) Eigen() => SymmetricEigen.Of(this);
}
