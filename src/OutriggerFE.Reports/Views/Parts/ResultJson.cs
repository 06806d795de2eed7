using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>The JSON keys that several commands share. They are a promise to users' scripts.</summary>
internal static class ResultJson
{
    public static void WriteBuilding(this Utf8JsonWriter json, Building building)
    {
        json.WriteString("name", building.Name);
        json.WriteFinite("height", building.Height);
    }

    public static void WriteMethod(this Utf8JsonWriter json, MethodRun run)
    {
        json.WriteString("method", run.Name);
        json.WriteString("mesh", run.Mesh?.Name());
    }

    public static void WriteGoal(this Utf8JsonWriter json, Building building, Goal goal)
    {
        json.WriteString("load", goal.LoadName(building));
        json.WriteString("criterion", goal.Criterion.Name);
    }

    /// <summary>Each outrigger's height over H, and its nearest floor.</summary>
    public static void WritePlacement(this Utf8JsonWriter json, Building building, double[] heights)
    {
        json.WriteNumbers("placement", heights.Select(height => height / building.Height));
        json.WriteNumbers("floors", heights.Select(height => (double)building.Storeys.NearestFloor(height)));
    }

    public static void WriteOptimum(this Utf8JsonWriter json, Building building, Optimum optimum)
    {
        json.WriteGoal(building, optimum.Goal);
        json.WritePlacement(building, optimum.Heights);
        json.WriteFinite("value", optimum.Value);
        if (optimum.Proven is { } proven)
        {
            json.WriteBoolean("proven", proven);
        }

        if (optimum.IsUnstable)
        {
            json.WriteBoolean("buckles", true);
        }

        if (optimum.PassedOver.Count > 0)
        {
            json.WriteNumber("passedOver", optimum.PassedOver.Count);
            json.WriteNumber("beyondSpectrum", optimum.PassedOver.Beyond);
        }

        if (optimum.Envelope is not null)
        {
            json.WriteObjects("withinOnePercent", optimum.NearFloors.Index(), entry =>
            {
                json.WriteNumber("outrigger", Wording.Shown(building)[entry.Index] + 1);
                json.WriteNumbers("floors", entry.Item.Select(floor => (double)floor));
            });
        }

        json.WriteObjects("rivals", optimum.Rivals, rival =>
        {
            json.WritePlacement(building, rival.Heights);
            json.WriteFinite("value", rival.Value);
        });
        json.WriteNumbers("idle", optimum.Idle.Select(outrigger => outrigger + 1.0));
        json.WriteObjects("bounds", optimum.Bounds, bound =>
        {
            json.WriteNumber("outrigger", bound.Outrigger + 1);
            json.WriteString("heldBy", bound.By);
        });
    }

    /// <summary>
    /// The placement, each load's criteria with whatever the caller adds to them, and the frequencies.
    /// </summary>
    public static void WriteResponse(
        this Utf8JsonWriter json,
        Building building,
        Response response,
        Action<LoadResponse>? more = null
    )
    {
        json.WritePlacement(building, response.Heights);
        if (response.IsUnstable)
        {
            json.WriteBoolean("buckles", true);
        }

        if (response.IsBeyondSpectrum)
        {
            json.WriteBoolean("beyondSpectrum", true);
        }

        json.WriteStartObject("loads");
        foreach (var load in response.Loads)
        {
            json.WriteStartObject(load.Load.Name);
            foreach (var criterion in Criterion.All)
            {
                if (criterion.NeedsLoad && (!criterion.NeedsFlange || load.FlangeForces.Length > 0))
                {
                    json.WriteFinite(criterion.Key, criterion.ValueIn(load));
                }
            }

            json.WriteNumbers("outriggerMoments", load.OutriggerMoments);
            if (load.FlangeForces.Length > 0)
            {
                json.WriteNumbers("flangeForces", load.FlangeForces);
            }

            more?.Invoke(load);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteNumbers("frequencies", response.Frequencies);
        if (response.Request.Buckling)
        {
            json.WriteFinite(Criterion.Buckling.Key, response.BucklingFactor);
        }

        if (response.Checks.Length > 0)
        {
            json.WriteFinite(Criterion.Utilisation.Key, response.Utilisation);
        }
    }
}
