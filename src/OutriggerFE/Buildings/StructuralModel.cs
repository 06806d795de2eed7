namespace OutriggerFE.Buildings;

/// <summary>
/// A building as it is analysed: a plane stick or a 3D model. Heights are in m, one for each outrigger, in the file's
/// order.
/// </summary>
internal abstract record StructuralModel(Building Building)
{
    public Storeys Storeys => Building.Storeys;

    public double Height => Building.Height;

    public IReadOnlyList<Outrigger> Outriggers => Building.Outriggers;

    public IReadOnlyList<Load> Loads => Building.Loads;

    /// <summary>How members and supports are idealised, for reports.</summary>
    public abstract string Assumptions { get; }

    /// <summary>The x/H of each step in a property. A criterion has a kink where an outrigger passes one.</summary>
    public abstract IEnumerable<double> Steps { get; }

    /// <summary>Whether a row of columns stands across the load, so that there is shear lag.</summary>
    public abstract bool HasFlange { get; }

    /// <summary>Whether any member is the core, so that there is a core base moment.</summary>
    public virtual bool HasCore => true;

    /// <summary>The floors on which an outrigger has nothing to stand, each with what is missing.</summary>
    public abstract IReadOnlyDictionary<int, string> Gaps(int outrigger);

    /// <summary>The mass of each floor, from the first to the roof.</summary>
    public abstract double[] FloorMasses(double[] heights);

    /// <summary>The building without its outriggers, and otherwise as it is with them at these heights.</summary>
    public abstract Building Bare(double[] heights);
}
