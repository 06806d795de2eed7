using OutriggerFE;
using OutriggerFE.Buildings;
using OutriggerFE.Files;

// Build a building in code, in SI.
var tower = new Building(new Storeys(40, 4), new Stick(CoreEI: 2e13) { Columns = new(EA: 4e10, Distance: 32) })
{
    Outriggers = [new Outrigger()],
    Loads = [new Load("wind", LoadShape.Uniform(1e5))],
};
Console.WriteLine($"Drift with the outrigger at 80 m: {tower.Analyze([80]).Loads["wind"].RoofDrift:F4} m");
Console.WriteLine($"Least drift at {tower.Optimize(Criterion.Drift).Placement[0]:F4} H");

// Or read a model file's text, and have a rule of your own checked against finite elements.
var stepped = ModelFile.Parse("""
    storeys: {count: 60, height: 4 m}
    core: {EI: {steps: [{to: storey 30, value: 6e10 kN*m^2}, {to: roof, value: 2e10 kN*m^2}]}}
    columns: {EA: 1.5e8 kN, distance: 40 m}
    outriggers: [{at: free}]
    loads: {wind: {uniform: 100 kN/m}}
    """).Building;
var rows = stepped.Compare(new() { Criteria = [Criterion.Drift], ClosedForms = [new MidHeight()] });
foreach (var row in rows.Where(row => row.Method == "mid-height"))
{
    Console.WriteLine($"{row.Optimum.Load}: {row.Deviation:F3} H off, which costs {100 * row.LossInFE:F1} %");
}

internal sealed class MidHeight : IClosedForm
{
    public string Name => "mid-height";

    public IReadOnlyList<double>? Optimum(Building building, Criterion criterion, Load? load) =>
        criterion == Criterion.Drift ? [building.Storeys.Height / 2] : null;
}
