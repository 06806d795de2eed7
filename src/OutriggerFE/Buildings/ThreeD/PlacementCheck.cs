using OutriggerFE.Buildings.Checks;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>Checks that an outrigger of a 3D model can stand somewhere.</summary>
internal static class PlacementCheck
{
    /// <summary>The building's model; null if the mesher refuses it.</summary>
    public static Model3D? Mesh(Checklist check, Building building)
    {
        try
        {
            return building.As3D();
        }
        catch (InputException refusal)
        {
            check.Faults.AddRange(refusal.Faults);
            return null;
        }
    }

    /// <summary>The top floors on which it can stand: its own, if it is fixed. Having none is a fault.</summary>
    public static int[] Tops(Checklist check, int index, Outrigger outrigger, Model3D model)
    {
        var storeys = model.Storeys;
        var gaps = model.Gaps(index);
        int[] wanted =
        [
            .. Enumerable.Range(outrigger.Storeys, storeys.Count + 1 - outrigger.Storeys)
                .Where(top => outrigger.At is not { } at || (at > 0 && top == storeys.NearestFloor(at))),
        ];
        int[] possible = [.. wanted.Except(gaps.Keys)];
        if (wanted.Length > 0 && possible.Length == 0)
        {
            var key = Outrigger.KeyOf(index) + (outrigger.IsFree ? "" : ".at");
            check.Fail(key, $"the outrigger cannot stand here: {gaps[wanted[^1]]}");
        }

        return possible;
    }
}
