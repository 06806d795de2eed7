using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>A stick by finite elements.</summary>
internal abstract class StickMethod(Restraint restraint) : Method, IMeshedMethod
{
    // A truss's mid-depth need not be a floor, so an equivalent stick has no mesh by storeys.
    public override IReadOnlyList<Mesh> Meshes(Building building) =>
        building.AsStick() is null ? [Mesh.Fine] : [Mesh.Fine, Mesh.Storeys];

    public AssembledModel Assemble(Building building, double[] heights)
    {
        var mesh = new StickMesh(building.AsStick()!, heights, restraint, new SolverOptions(Mesh.Storeys));
        var core = (StoreyCore)mesh.Core;
        var model = AssembledModel.ByFloors(building, heights, mesh.Structure, core.Floors);
        return model with { Weights = () => core.Weights };
    }

    protected override Solver Create(Building building, SolverOptions options) => MidDepthSolver.For(building, stick =>
    {
        var direct = new DirectStickSolver(stick, restraint, options);
        var hasFastRoute = options is { Mesh: Mesh.Storeys, Direct: false } && !stick.ChangesWithPlacement;
        return hasFastRoute ? new FastStickSolver(stick, restraint, direct) : direct;
    });
}

internal sealed class FrameMethod() : StickMethod(Restraint.Frame)
{
    public override string Name => "frame";

    public override string Summary => "finite elements for the core, arms, belts and the columns that outriggers share";

    public override (string, string) Title(Building building, Mesh? mesh) =>
        building.AsStick() is null
            ? ("FE stick", "finite elements on the equivalent stick")
            : ($"FE {mesh?.Name()}", $"finite elements {mesh?.Words()}");

    public override string? OutOfScope(Building building) => building.System.WhyNoStick(building);
}

internal sealed class SpringMethod() : StickMethod(Restraint.Springs)
{
    public override string Name => "spring";

    public override string Summary => "finite elements for the core, with each outrigger its own spring to the ground";

    public override (string, string) Title(Building building, Mesh? mesh) =>
        ($"Springs {mesh?.Name()}", $"independent springs {mesh?.Words()}");

    public override string? OutOfScope(Building building) =>
        building.AsStick() is null
            ? $"a {building.System.Kind}'s frame and trusses load the same columns, "
                + "which springs to the ground cannot show. Use frame."
            : null;
}
