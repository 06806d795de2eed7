using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>
/// What an outrigger weighs, in kg, and under each load how much more the roof would drift without it, in m.
/// </summary>
internal sealed record OutriggerWorth(double Mass, double SteelMass, double[] DriftSaved);

/// <summary>A 3D model at one placement: all the mass that moves, and what each outrigger is worth.</summary>
internal sealed record MemberReport(Model3D Model, double Mass, OutriggerWorth[] Outriggers)
{
    // In kg/m³. Anything as dense as this is counted as steel.
    private const double SteelDensity = 7000;

    /// <summary>Null unless the method solves the 3D model.</summary>
    public static MemberReport? Of(PreparedMethod method, Response response)
    {
        if (!method.Solver.CanLeaveOut || method.Building.As3D() is not { } model)
        {
            return null;
        }

        OutriggerWorth Worth(double height, int outrigger)
        {
            double[] others = [.. response.Heights];
            others[outrigger] = double.NaN;
            var without = method.Solver.Solve(others, new(response.Request.Loads)).Loads;
            var members = model.MembersAt(outrigger, height);
            return new OutriggerWorth(
                members.Sum(member => member.Mass),
                members.Where(member => member.Material.Density >= SteelDensity).Sum(member => member.Mass),
                [.. without.Zip(response.Loads, (a, b) => Math.Abs(a.RoofDrift) - Math.Abs(b.RoofDrift))]
            );
        }

        return new MemberReport(model, model.FloorMasses(response.Heights).Sum(), [.. response.Heights.Select(Worth)]);
    }
}
