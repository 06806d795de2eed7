namespace OutriggerFE.Buildings.ThreeD;

/// <summary>A model as other programs get it: with the plan as described, even if the load is then in y.</summary>
internal sealed record UserAxes(Model3D Model, bool IsLoadedInY)
{
    /// <summary>A turned model is turned back. It can then be meshed, but our solvers would load it along x.</summary>
    public static UserAxes Of(Model3D model) => new(model.IsTurned ? TurnedBack(model) : model, model.IsTurned);

    private static Model3D TurnedBack(Model3D model)
    {
        if (model.Unturned is { } unturned)
        {
            return unturned();
        }

        PlanPoint Point(PlanPoint point, int index)
        {
            var (x, y) = model.AsDescribed(index);
            return point with { X = x, Y = y };
        }

        return model with
        {
            Points = [.. model.Points.Select(Point)],
            Members = [.. model.Members.Select(TurnedBack)],
            Diaphragms = [.. model.Diaphragms.Select(floor => floor with { Depth = floor.Width, Width = floor.Depth })],
            Groups = [.. model.Groups.Select(TurnedBack)],
            IsTurned = false,
        };
    }

    private static MemberGroup TurnedBack(MemberGroup group) =>
        group with { At = top => Array.ConvertAll(group.At(top), TurnedBack) };

    private static Member TurnedBack(Member member) =>
        member is Frame { Depth: var (x, y, z) } frame ? frame with { Depth = (0 - y, x, z) } : member;
}
