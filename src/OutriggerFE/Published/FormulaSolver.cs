using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;

namespace OutriggerFE.Published;

/// <summary>A paper's static formulas. They give no frequency, and no sway but the roof's.</summary>
internal abstract class FormulaSolver(StickModel model) : StickSolver(model)
{
    private readonly MomentPolynomial[] moments =
        [.. model.Loads.Select(load => new MomentPolynomial(load, model.Height))];

    public override bool HasDynamics => false;

    protected internal override double StaticMicroseconds(Request request) => 2 + Math.Pow(Model.Outriggers.Count, 2);

    protected internal sealed override Response SolveStatic(double[] heights, Request request) =>
        new(request, heights, Array.ConvertAll(request.Loads, index => Solve(heights, moments[index], index)));

    /// <summary>Under the building's load with this index, whose overturning moment is given.</summary>
    protected abstract LoadResponse Solve(double[] heights, MomentPolynomial moment, int index);
}
