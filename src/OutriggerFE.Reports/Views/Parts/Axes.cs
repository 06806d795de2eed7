using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>The axes and styles that all plots share, so that each means the same everywhere.</summary>
internal static class Axes
{
    private static readonly string[] Papers = ["salajegheh", "kamgar", "fallahi", "mirtalaei"];

    public static Axis Of(Goal goal) => new(goal.Criterion.Title, goal.Criterion.Dimension);

    /// <summary>From the base to the roof, with the storeys beside it.</summary>
    public static Axis Height(Building building) =>
        new("Height", Dimension.Length) { Min = 0, Max = building.Height, Floors = Floors(building, 1) };

    /// <summary>An outrigger's height over H.</summary>
    public static Axis Outrigger(Building building, string label = "Outrigger height x/H") =>
        new(label) { Min = 0, Max = 1, Floors = Floors(building, building.Height) };

    /// <summary>The colour, dashes and marker of a method on a mesh.</summary>
    public static int Style(MethodRun run) =>
        run switch
        {
            { Name: "continuum" } => 0,
            { Name: "frame", Mesh: Mesh.Fine } => 2,
            { Name: "against" } => 3,
            { Name: "spring" } => 8,
            { Name: "wall" } => 9,
            { IsFormula: true } => Array.IndexOf(Papers, run.Name) is >= 0 and var paper ? 4 + paper : 10,
            _ => 1,
        };

    /// <summary>That of the k-th free outrigger's points, apart from every method's.</summary>
    public static int OutriggerStyle(int k) => 15 + k % 4;

    private static double[] Floors(Building building, double unit) =>
        [.. Enumerable.Range(0, building.Storeys.Count + 1).Select(floor => building.Storeys.Level(floor) / unit)];
}
