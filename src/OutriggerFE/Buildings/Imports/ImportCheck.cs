using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Imports;

/// <summary>Checks an imported model and its outriggers, whichever program it came from.</summary>
internal static class ImportCheck
{
    // In m, from the origin.
    private const double Reach = 1e7;

    // In m, across one model.
    private const double Span = 5000;

    public static void Run(Checklist check, ImportedTower tower, IReadOnlyList<Outrigger> outriggers, Storeys? storeys)
    {
        // A reader has reported any group that it could not find.
        var before = check.Faults.Count;
        TowerCheck.Floors(check, tower);
        var isSound = TowerCheck.Outriggers(check, outriggers)
            && check.Faults.Count == before
            && outriggers.Count <= InputLimits.Outriggers
            && outriggers.All(outrigger => outrigger.Members!.Group != "");
        var typed = outriggers.SelectMany(outrigger => outrigger.Members!.Members);
        if (!isSound || storeys is null || !OpeningCheck.Heights(check, typed, storeys))
        {
            return;
        }

        try
        {
            Objects(tower.Source);
            var along = tower.IsLoadedInY ? Direction.Uy : Direction.Ux;
            check.Require(
                tower.Source.Active.HasFlag(along),
                "tower.direction",
                $"the model cannot move along the load; write 'direction: {(tower.IsLoadedInY ? 'x' : 'y')}'"
            );
            var model = new Building(storeys, tower) { Outriggers = outriggers }.As3D()!;
            check.Require(
                !tower.HasMass || model.Assignments.Masses.Any(mass => CanSway(mass, model.Assignments)),
                "tower.import",
                "no mass above the base can move along the load; check the file's mass source and its restraints"
            );
            foreach (var (i, outrigger) in outriggers.Index().Where(entry => entry.Item.Storeys <= storeys.Count))
            {
                PlacementCheck.Tops(check, i, outrigger, model);
            }
        }
        catch (InputException refusal)
        {
            check.Faults.AddRange(refusal.Faults);
        }
    }

    private static bool CanSway(JointMass mass, Assignments assignments) =>
        mass.Mass > 0 && !assignments.Restraints.GetValueOrDefault(mass.Joint).HasFlag(Direction.Ux);

    /// <summary>Refuses the first object that cannot be meshed.</summary>
    public static void Objects(DrawnModel model)
    {
        var first = model.Frames.Select(frame => frame.Start).Concat(model.Areas.Select(area => area.Corners[0]))
            .FirstOrDefault();
        void Require(DrawnObject drawn, bool holds, string problem)
        {
            if (!holds)
            {
                throw model.Refusal(drawn, problem);
            }
        }

        void Near(DrawnObject drawn, params Vector3D[] corners) =>
            Require(
                drawn,
                corners.All(corner => corner.Length < Reach && (corner - first).Length < Span),
                $"is over {Span} m from the rest of the model; check its coordinates and the units"
            );

        foreach (var joint in model.Joints)
        {
            Near(joint, joint.Position);
        }

        foreach (var frame in model.Frames)
        {
            Near(frame, frame.Start, frame.End);
            Require(frame, frame.Length > 2 * model.MergeTolerance, "has no length; delete it");
            Require(frame, frame.IsLevel || !frame.HasStiffness || frame.Section.Area > 0, "has no area; give it one");
            var (start, end) = frame.JointOffsets;
            var chord = frame.End + end - frame.Start - start;
            Require(frame, chord.Dot(frame.End - frame.Start) > 0, "has offsets that leave it no length; reduce them");
        }

        foreach (var area in model.Areas)
        {
            Near(area, area.Corners);
            var size = LocalAxes.AreaVector(area.Corners).Length;
            Require(area, size > Math.Pow(2 * model.MergeTolerance, 2), "has no area; delete it");
        }
    }
}
