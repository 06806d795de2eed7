using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Analyses;

/// <summary>Results that no building has, and the mistake in units that most likely gave them.</summary>
internal static class Plausibility
{
    /// <summary>
    /// From the beam theory, with the free outriggers spread evenly up the building. An equivalent stick may itself be
    /// far off, so its doubts stand only if the 3D model without outriggers has them too.
    /// </summary>
    public static IEnumerable<Fault> Doubts(Building building)
    {
        // Gravity and spectra add nothing to a check of the units.
        if (building.PDelta > 0 || building.Loads.Any(load => load.Spectrum is not null))
        {
            building = building with { PDelta = 0, Loads = [.. building.Loads.Where(load => load.Spectrum is null)] };
        }

        if (MethodList.Continuum.OutOfScope(building) is not null)
        {
            return [];
        }

        // The odd fraction keeps them off any round height at which a fixed one may stand.
        var n = building.FreeCount;
        var heights = building.AllHeights([.. Enumerable.Range(0, n).Select(k => building.Height * (k + 0.5772) / n)]);
        Fault[] doubts = [.. By(MethodList.Continuum, building, heights)];
        if (doubts.Length == 0 || building.AsStick() is not null)
        {
            return doubts;
        }

        var confirmed = By(MethodList.DefaultFor(building), building, Array.ConvertAll(heights, _ => double.NaN));
        return doubts.IntersectBy(confirmed.Select(doubt => doubt.Key), doubt => doubt.Key);
    }

    private static IEnumerable<Fault> By(Method method, Building building, double[] heights)
    {
        var request = Request.Criteria(building) with { Sway = false, Limits = false };
        var response = method.Prepare(building, new SolverOptions()).Solve(heights, request);
        var (stiffness, mass) = building.System.Keys;
        foreach (var load in response.Loads)
        {
            var ratio = Math.Abs(load.RoofDrift) / building.Height;
            if (ratio > 1.0 / 20)
            {
                yield return new Fault(
                    Invariant($"the roof sways about {ratio:G3} H, and buildings stay under 0.01 H. Check the units: ")
                        + "is this load in N but read as kN, "
                        + $"or the stiffness ({stiffness}) in kN or MPa but read as N or Pa?",
                    $"loads.{load.Load.Name}"
                );
            }
        }

        // Periods are near H/46 with H in m, and a weight taken for a mass triples them.
        if (response.Frequencies is [var first] && (1 / first > Math.Clamp(building.Height / 15, 2, 60) || first > 200))
        {
            var mistake =
                first < 1
                    ? "is the mass in kg but read as t, or a weight instead of a mass, "
                        + "or the stiffness in kN but read as N?"
                    : "is the mass in t but read as kg, or the stiffness in N but read as kN?";
            yield return new Fault(
                Invariant($"the first period is about {1 / first:G3} s, and buildings have about 0.1 s a storey. ")
                    + $"Check the units: {mistake}",
                mass
            );
        }
    }
}
