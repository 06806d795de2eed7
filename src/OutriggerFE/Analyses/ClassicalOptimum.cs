using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>
/// The textbook's answer for a 3D building that has no equivalent stick: the optimum of a uniform core between uniform
/// columns, with rigid arms, under the building's own load.
/// </summary>
/// <param name="Goal">The roof's drift or the energy, whose optima do not depend on that stick's rigidities.</param>
/// <param name="Arms">The heights of the stick's arms.</param>
/// <param name="Heights">The nearest placement of the 3D model's outriggers, with their middles at the arms.</param>
/// <param name="Loss">The fraction by which the 3D model is worse there than at its own optimum.</param>
internal sealed record ClassicalOptimum(Goal Goal, double[] Arms, double[] Heights, double Loss)
{
    /// <summary>One for each of the 3D model's optima that has one.</summary>
    public static ClassicalOptimum[] Of(PreparedMethod model, IEnumerable<Optimum> optima)
    {
        var building = model.Building;
        bool HasOne(Goal goal) =>
            (goal.Criterion == Criterion.Drift || goal.Criterion == Criterion.Energy)
            && building.Loads[goal.Load!.Value].Spectrum is null;
        Optimum[] own = [.. optima.Where(best => HasOne(best.Goal))];
        if (building.FreeCount == 0 || own.Length == 0 || building.System.WhyNoStick(building) is null)
        {
            return [];
        }

        var theory = new PreparedMethod(MethodList.Continuum, Uniform(building), new SolverOptions());
        var classical = theory.Best([.. own.Select(best => best.Goal)], new SearchOptions());
        ClassicalOptimum Priced(Optimum stick, Optimum best)
        {
            var heights = NearestPlacement(building, stick.Heights);
            var loss = best.Goal.Loss(model.ValueAt(best.Goal, heights), best.Value);
            return new ClassicalOptimum(best.Goal, stick.Heights, heights, loss);
        }

        return [.. classical.Zip(own, Priced)];
    }

    // Any rigidities give the same heights. These make the core and the columns equally stiff.
    private static Building Uniform(Building building)
    {
        var distance = building.Height / 5;
        var ei = 1e6 * Math.Pow(building.Height, 4);
        Outrigger Arm(Outrigger truss, int i) =>
            new() { At = truss.At is { } top ? MidDepthSolver.MidDepth(building, i, top) : null };
        return new Building(building.Storeys, new Stick(ei) { Columns = new(2 * ei / (distance * distance), distance) })
        {
            Outriggers = [.. building.Outriggers.Select(Arm)],
            Loads = building.Loads,
        };
    }

    private static double[] NearestPlacement(Building building, double[] arms)
    {
        var space = new SearchSpace(building, onFloors: true);
        var floors = PlacementGrid.OfFloors(space);
        var tops = Array.ConvertAll(
            space.Free,
            i => building.Storeys.FloorNumber(arms[i]) + building.Outriggers[i].Storeys / 2.0
        );
        return space.Heights(floors.Position(floors.Nearest(tops)));
    }
}
