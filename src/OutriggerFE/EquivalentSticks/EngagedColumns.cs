using OutriggerFE.Buildings;

namespace OutriggerFE.EquivalentSticks;

/// <summary>
/// The stick's two lines of columns. They store the same energy as the piers do under the axial forces n of a unit
/// moment: 2/(EA d²) = Σ n²/EA.
/// </summary>
internal sealed class EngagedColumns
{
    private readonly Piers piers;
    private readonly Storeys storeys;
    private readonly (int Pier, double Force)[] forces;

    /// <summary>The paths share the moment in proportion to their stiffness.</summary>
    public EngagedColumns(Piers piers, LoadPath[] paths, Storeys storeys)
    {
        this.piers = piers;
        this.storeys = storeys;
        var stiffness = paths.Sum(path => 1 / path.Flexibility);
        double Force(int i) => paths.Sum(path => path.Forces[i] / path.Flexibility) / stiffness;

        forces = [.. piers.All.Select((pier, i) => (pier, Force(i)))];
        Distance = piers.All.Max(piers.X) - piers.All.Min(piers.X);
    }

    /// <summary>d, between the outermost piers.</summary>
    public double Distance { get; }

    /// <summary>Under one side, N/m; null on a fixed base.</summary>
    public double? FootingStiffness =>
        Flexibility(piers.Footing) is var footing && footing * Rigidity(1) > 1e-9 ? OneSide(1 / footing) : null;

    /// <summary>The rotation per unit moment, from each pier's settlement per unit force.</summary>
    public double Flexibility(Func<int, double> settlement) =>
        forces.Sum(each => each.Force * each.Force * settlement(each.Pier));

    public Columns ToColumns() => new(Profile.ByStorey(storeys, storey => OneSide(Rigidity(storey))), Distance);

    /// <summary>M²/Σ(n²/EA) of the piers in a storey. Above the last of them, the storey below stands in.</summary>
    public double Rigidity(int storey)
    {
        var standing = Array.FindAll(forces, each => piers.In(each.Pier, storey).EA > 0);
        var moment = standing.Sum(each => each.Force * piers.X(each.Pier));
        var energy = standing.Sum(each => each.Force * each.Force / piers.In(each.Pier, storey).EA);
        return Math.Abs(moment) < 0.01 && storey > 1 ? Rigidity(storey - 1) : moment * moment / energy;
    }

    private double OneSide(double rotational) => 2 * rotational / (Distance * Distance);
}
