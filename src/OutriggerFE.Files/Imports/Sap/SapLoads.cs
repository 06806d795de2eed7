using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>Reads the forces on frames and areas.</summary>
internal sealed class SapLoads(SapTables tables, SapPatterns patterns)
{
    private const string OtherSystem = "loads in another coordinate system";

    public void AddTo(SapObjects<FrameObject> frames)
    {
        FrameObject With(FrameObject frame, FrameLoad? load) =>
            load is null ? frame : frame with { Loads = [.. frame.Loads, load] };
        frames.Accumulate("FRAME LOADS - DISTRIBUTED", (frame, row) => With(frame, Distributed(frame, row)));
        frames.Accumulate("FRAME LOADS - POINT", (frame, row) => With(frame, Point(frame, row)));
        frames.Accumulate("FRAME LOADS - GRAVITY", (frame, row) =>
            Gravity(row, frame.SelfWeight) is { } force
                ? With(frame, new(patterns.NameIn(row), 0, 1, force, force))
                : frame
        );
    }

    public void AddTo(SapObjects<AreaObject> areas, Func<AreaObject, SapAxes> axes)
    {
        void Add(string table, Func<AreaObject, SapRecord, Vector3D?> force) =>
            areas.Accumulate(table, (area, row) => force(area, row) is { } known
                ? area with { Loads = [.. area.Loads, new PatternLoad(patterns.NameIn(row), known)] }
                : area
            );

        Add("AREA LOADS - UNIFORM", (area, row) => Uniform(axes(area), row));
        Add("AREA LOADS - UNIFORM TO FRAME", (area, row) => Uniform(axes(area), row));
        Add("AREA LOADS - GRAVITY", (area, row) => Gravity(row, area.SelfWeight));
        Add("AREA LOADS - SURFACE PRESSURE", Pressure);
        foreach (var row in tables["AREA LOADS - UNIFORM TO FRAME"])
        {
            tables.Note(row, "the load stands on the area's own joints, and not on the frames around it");
        }
    }

    private double Stress => tables.Force / Math.Pow(tables.Length, 2);

    private FrameLoad? Distributed(FrameObject frame, SapRecord row)
    {
        if (Along(frame, row) is not { } along)
        {
            return null;
        }

        var from = Station(frame, row, "A");
        var to = Station(frame, row, "B");
        Vector3D Force(string key) => row.Number(key) * tables.Force / tables.Length * along;
        if (from > to)
        {
            return new FrameLoad(patterns.NameIn(row), to, from, Force("FOverLB"), Force("FOverLA"));
        }

        return from < to ? new FrameLoad(patterns.NameIn(row), from, to, Force("FOverLA"), Force("FOverLB")) : null;
    }

    private FrameLoad? Point(FrameObject frame, SapRecord row)
    {
        if (Along(frame, row) is not { } along)
        {
            return null;
        }

        var at = Station(frame, row, "");
        var force = row.Number("Force") * tables.Force * along;
        return new FrameLoad(patterns.NameIn(row), at, at, force, force);
    }

    private Vector3D? Along(FrameObject frame, SapRecord row)
    {
        row.Require("Type", "give a force or a moment", "Force", "Moment");
        if (row.Is("Type", "Moment"))
        {
            return PassOver(row, "moments", mayWeigh: false);
        }

        var axes = SapFrames.AxesOf(frame);
        return axes.OfLoad(row, along => along.Cross(axes.One).Length) ?? PassOver(row, OtherSystem, mayWeigh: true);
    }

    private double Station(FrameObject frame, SapRecord row, string end)
    {
        var isRelative = row.IsOneOf("DistType", "RelDist") && row.Find($"RelDist{end}") is not null;
        var share = isRelative
            ? row.Number($"RelDist{end}")
            : row.Number($"AbsDist{end}") * tables.Length / frame.Length;
        return Math.Clamp(share, 0, 1);
    }

    private Vector3D? Gravity(SapRecord row, double weight) =>
        row.IsOneOf("CoordSys", "GLOBAL")
            ? weight * row.Vector("MultiplierX", "MultiplierY", "MultiplierZ")
            : PassOver(row, OtherSystem, mayWeigh: true);

    private Vector3D? Uniform(SapAxes axes, SapRecord row) =>
        axes.OfLoad(row, along => Math.Abs(along.Dot(axes.Three))) is { } direction
            ? row.Number("UnifLoad") * Stress * direction
            : PassOver(row, OtherSystem, mayWeigh: true);

    // A pressure pushes into its face. The top face is the one on the side of axis 3.
    private Vector3D? Pressure(AreaObject area, SapRecord row) =>
        row.IsOneOf("JtPattern", "None") && row.IsOneOf("Face", "Top", "Bottom")
            ? (row.Is("Face", "Bottom") ? 1 : -1) * row.Number("Pressure") * Stress * area.Normal
            : PassOver(row, "pressures on an edge or by a joint pattern", mayWeigh: true);

    private Vector3D? PassOver(SapRecord row, string kind, bool mayWeigh)
    {
        patterns.PassOver(row, kind, mayWeigh);
        return null;
    }
}
