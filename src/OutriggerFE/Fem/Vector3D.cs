namespace OutriggerFE.Fem;

/// <summary>A point or a direction in space.</summary>
internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public static Vector3D UnitX => new(1, 0, 0);

    public static Vector3D UnitY => new(0, 1, 0);

    public static Vector3D UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector3D Unit => 1 / Length * this;

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator -(Vector3D a) => new(-a.X, -a.Y, -a.Z);

    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(Vector3D b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vector3D Cross(Vector3D b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>Writes the three components into a row of a matrix.</summary>
    public void CopyTo(Span<double> row) => (row[0], row[1], row[2]) = (X, Y, Z);

    public override string ToString() => FormattableString.Invariant($"({X:G6}, {Y:G6}, {Z:G6})");
}
