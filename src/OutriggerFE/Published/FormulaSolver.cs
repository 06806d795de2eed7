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

    protected internal sealed override void SolveStatic(Response response)
    {
        response.Frequencies = [];
        foreach (var load in response.StaticLoads)
        {
            Array.Fill(load.Sway, double.NaN);
            Solve(response.Heights, moments[load.Index], load);
        }
    }

    protected abstract void Solve(double[] heights, MomentPolynomial moment, LoadResponse response);
}
