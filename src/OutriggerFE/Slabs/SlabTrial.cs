using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Slabs;

/// <summary>A placement on rigid floors, solved again with a typical slab to show what they hide.</summary>
/// <param name="Drifts">The roof's with that slab, under each load; empty if it was not solved.</param>
/// <param name="Remarks">What it showed, or how to get it.</param>
internal sealed record SlabTrial(double[] Drifts, Remarks Remarks)
{
    private const double MostIncrease = 0.03;

    // The joints, over those that symmetry saves, that take a few seconds.
    private const double MostJoints = 20_000;

    /// <summary>Null without rigid floors, outriggers and loads.</summary>
    public static SlabTrial? Of(PreparedMethod method, Response rigid)
    {
        var building = method.Building;
        if (
            method.Run.IsEquivalentStick || building.As3D() is not { } model || !RigidFloors.AreIn(model)
                || model.HasSlabs
        )
        {
            return null;
        }

        if (rigid.Loads.Length == 0 || rigid.Heights.Length == 0 || rigid.Heights.Any(double.IsNaN))
        {
            return null;
        }

        if (Joints(model) > MostJoints)
        {
            return Skipped("this model is large", building);
        }

        var onSlabs = building with
        {
            System = building.System with { FloorSlab = Slab.Typical },
            Outriggers =
                [.. building.Outriggers.Zip(rigid.Heights, (outrigger, height) => outrigger with { At = height })],
        };
        try
        {
            var response = method.Method.Prepare(onSlabs, new()).Solve(rigid.Heights, new Request(rigid.Request.Loads));
            return new SlabTrial(
                Array.ConvertAll(response.Loads, load => load.RoofDrift),
                Warning(building, rigid, response)
            );
        }
        catch (Exception refusal) when (refusal is InputException or StructureException)
        {
            return Skipped("its floors cannot take one as they are drawn", building);
        }
    }

    /// <summary>Roughly: the slab's joints are a storey apart, and the mesh of the walls about doubles.</summary>
    private static double Joints(Model3D model)
    {
        var ofSlabs =
            model.Floors.Sum(floor => floor.Outline.Area) / Math.Pow(ElementSize.Of(null, model.Storeys).Length, 2);
        return (model.Members.Count + 1.5 * ofSlabs) * (model.IsSymmetric ? 0.4 : 1);
    }

    private static SlabTrial Skipped(string why, Building building) =>
        new(
            [],
            Remarks.OfNotes(
                $"the drift with a typical slab was not found, as {why}. {RigidFloors.HowToStretch(building)}"
            )
        );

    private static Remarks Warning(Building building, Response rigid, Response onSlabs)
    {
        if (onSlabs.IsUnstable)
        {
            return Remarks.OfWarnings(
                $"with a typical slab in place of rigid floors ({Slab.TypicalName}), the building buckles."
            );
        }

        var increases = rigid.Loads.Zip(onSlabs.Loads, (a, b) => (a.Load.Name, Share: b.RoofDrift / a.RoofDrift - 1));
        var (load, most) = increases.Where(one => double.IsFinite(one.Share)).DefaultIfEmpty().MaxBy(one => one.Share);
        return most <= MostIncrease
            ? Remarks.None
            : Remarks.OfWarnings(
                "with a typical slab in place of rigid floors, "
                    + Invariant($"the roof drifts {100 * most:0.0} % more under {load}. ")
                    + $"That slab is assumed: {Slab.TypicalName}. {RigidFloors.HowToStretch(building)}"
            );
    }
}
