using OutriggerFE.Fem;
using OutriggerFE.Idealisations;

namespace OutriggerFE.Files.Exports;

// P-delta. The weight stands on pin-ended columns, one storey high, so that no member of the building carries it.
internal sealed partial class SapModel
{
    // A leaning column's EA over its load; and the stiffness of a stick's ties over the P/h that they pass on.
    private const double Leaning = 1e6;

    /// <summary>The ends of the leaning columns, and the weight on each without the P-delta factor, N.</summary>
    public List<(string Joint, double Weight)> Weights { get; } = [];

    private void AddLeaningColumns(AssembledModel model)
    {
        var storeys = model.Building.Storeys;
        var space = model.Space;
        foreach (var (index, column) in (space is null ? BesideStick(model) : LeaningColumn.Of(space)).Index())
        {
            string End(string end, int floor, Direction free)
            {
                var name = $"LEAN{index + 1}-{end}";
                var core = SolverText.CoreJoint(floor);
                var isRigid = space?.Floors[floor].IsRigid == true;
                var sways = space is null ? Direction.Ux : isRigid ? Direction.PlaneXY : Direction.Ux | Direction.Uy;

                // Columns that run straight up are set a little apart, so that their ends are not merged.
                var apart = space is { HasRigidFloors: false } ? 0.03 * (1 + column.Storey % 2) : 0;
                Joints[name] = (new(column.X + apart, column.Y, storeys.Level(floor)), floor > 0 ? sways | free : free);
                if (floor > 0 && space is null)
                {
                    var stiffness = Leaning * column.Weight / storeys.HeightOf(column.Storey);
                    Frames.Add(PinEnded(core, name, stiffness * Math.Abs(column.X)));
                }
                else if (floor > 0)
                {
                    var joint = names[model.NodeAt(column.JointOn(space!, floor))!];
                    Join(joint, name, isRigid ? "DIAPHRAGM" : "EQUAL", sways);
                    supports[name] = isRigid ? Direction.None : Direction.All & ~(sways | free);
                }

                return name;
            }

            var foot = End("FOOT", column.Storey - 1, Direction.None);
            var head = End("HEAD", column.Storey, Direction.Uz);
            Frames.Add(PinEnded(foot, head, Leaning * column.Weight));
            Weights.Add((head, column.Weight));

            // The storey below has this weight already. Taking it off the foot's support leaves each floor its own.
            if (column.Storey > 1)
            {
                Weights.Add((foot, -column.Weight));
            }
        }
    }

    /// <summary>Beyond every other joint, on alternate sides, so that no two joints coincide.</summary>
    private LeaningColumn[] BesideStick(AssembledModel model)
    {
        var reach = Joints.Values.Max(joint => Math.Abs(joint.Position.X)) + 1;
        var weights = model.Building.AsStick()!.StoreyWeights(model.Heights);
        var columns = weights.Select((weight, i) => new LeaningColumn(i + 1, i % 2 == 0 ? reach : -reach, 0, weight));
        return [.. columns.Where(column => column.Weight > 0)];
    }
}
