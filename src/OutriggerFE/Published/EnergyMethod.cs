using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;

namespace OutriggerFE.Published;

/// <summary>A paper that takes one outrigger for a rotational spring k, and puts it where ½ k θ² is greatest.</summary>
internal abstract class EnergyMethod(params string[] loadShapes) : PaperMethod
{
    protected sealed override string? OutOfScope(StickModel model) => Scope.OneRigidBelt(model) ?? OutOfOwnScope(model);

    public override string? OutOfScope(Building building, Goal goal) =>
        Scope.Shapes(building, goal, loadShapes) ?? Scope.Unless(
            goal.Criterion == Criterion.Energy,
            $"the paper judges by energy, not by {goal.Criterion}. Use the criterion energy."
        );

    protected abstract string? OutOfOwnScope(StickModel model);

    /// <summary>The spring's stiffness and its rotation, at s = x/H.</summary>
    protected abstract (double Stiffness, double Rotation) Spring(StickModel model, MomentPolynomial moment, double s);

    /// <summary>The s of each peak by the paper's own equation for it; null to search its energy.</summary>
    protected virtual IEnumerable<double>? Peaks(StickModel model, Load load) => null;

    protected override Solver Create(StickModel model) => new EnergySolver(model, this);

    private sealed class EnergySolver(StickModel model, EnergyMethod paper) : FormulaSolver(model)
    {
        public override IReadOnlyList<double[]>? OwnPeaks(Goal goal) =>
            paper.Peaks(Model, Model.Loads[goal.Load!.Value])?.Select(s => new[] { s * Model.Height }).ToArray();

        protected override LoadResponse Solve(double[] heights, MomentPolynomial moment, int index)
        {
            var (stiffness, rotation) = paper.Spring(Model, moment, heights[0] / Model.Height);
            return new LoadResponse(Building, index)
            {
                OutriggerMoments = [stiffness * rotation],
                OutriggerEnergy = stiffness * rotation * rotation / 2,
                CoreBaseMoment = moment.AtBase - stiffness * rotation,
            };
        }
    }
}
