using OutriggerFE.Buildings.Drawn;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Imports;

/// <summary>
/// Finds the floors of a model that has no storeys. They are its diaphragms. Where those leave a tall gap they are the
/// levels of beams and slabs, then of joint masses, and at last of any joints.
/// </summary>
internal static class DerivedLevels
{
    // A gap is tall if it is over this many usual storeys, or over this height in m.
    private const double TallRatio = 1.75;
    private const double Tall = 9;

    // A level with less than this share of what is both above and below it is a landing, and no floor.
    private const double Minor = 0.25;

    // A slab counts as beams at this spacing, in m.
    private const double BeamSpacing = 3;

    // How near a typed floor must be to a joint, as a share of its storey.
    private const double Near = 0.02;

    /// <summary>The model with its levels, and a note of how they were found.</summary>
    public static DrawnModel Find(DrawnModel model)
    {
        var joints = JointHeights(model);
        var beams = model.Frames.Where(frame => frame.IsLevel).Select(frame => (frame.Start.Z, frame.Length));
        var slabs = model.Areas.Where(area => area.IsLevel)
            .Select(area => (area.Corners[0].Z, LocalAxes.AreaVector(area.Corners).Length / BeamSpacing));
        var rigid = model.Joints.Where(joint => joint.Diaphragm is not null).Select(joint => (joint.Position.Z, 1.0));
        var masses = model.Joints.Select(joint => (joint.Position.Z, Math.Max(joint.Mass.X, joint.Mass.Y)));
        (string Name, double[] Heights)[] kinds =
        [
            ("diaphragms", Major(model, rigid, 0)),
            ("beams and slabs", Major(model, beams.Concat(slabs), Minor)),
            ("joint masses", Major(model, masses, Minor)),
            ("joints", joints),
        ];

        List<double> floors = [joints[0]];
        List<string> found = [];
        foreach (var (name, heights) in kinds)
        {
            var added = InGaps(floors, heights, joints[^1], model.MergeTolerance, ReferenceEquals(heights, joints));
            floors = [.. floors.Concat(added).Order()];
            found.AddRange(added.Length > 0 ? [$"{added.Length} at {name}"] : []);
        }

        if (floors.Count == 1 || floors.Count > InputLimits.Storeys + 1)
        {
            var problem = floors.Count == 1
                ? "the model lies in one level plane, so it has no storeys; Z must point upwards"
                : $"the model has over the limit of {InputLimits.Storeys} floors; give the real ones diaphragms";
            throw new InputException(problem, file: model.File);
        }

        var note = $"the file has no storeys, so we found {Plural.Of(floors.Count - 1, "floor")} between "
            + Invariant($"Z = {floors[0]:G6} m and {floors[^1]:G6} m: {string.Join(", ", found)}. ")
            + "To choose others, give 'storeys' in the model file.";
        return model with { Levels = Named(floors), HowLevelsWereFound = new Fault(note, File: model.File) };
    }

    /// <summary>
    /// The model with the user's own storeys, from its base. Each floor moves onto the nearest joints.
    /// </summary>
    public static DrawnModel With(DrawnModel model, Storeys storeys)
    {
        var joints = JointHeights(model);
        double Floor(int floor)
        {
            var typed = joints[0] + storeys.Level(floor);
            var nearest = joints.MinBy(z => Math.Abs(z - typed));
            var storey = Math.Min(storeys.HeightOf(floor), storeys.HeightOf(Math.Min(floor + 1, storeys.Count)));
            return Math.Abs(nearest - typed) <= Near * storey
                ? nearest
                : throw new InputException(
                    Invariant($"floor {floor} would be at Z = {typed:G6} m, where the file has no joint; ")
                        + Invariant($"the nearest is at {nearest:G6} m. Correct the heights, or remove the key")
                );
        }

        var levels = Named([joints[0], .. Enumerable.Range(1, storeys.Count).Select(Floor)]);
        return model with { Levels = levels, HowLevelsWereFound = null };
    }

    private static Level[] Named(List<double> floors) =>
        [.. floors.Select((z, floor) => new Level(floor == 0 ? "the base" : $"floor {floor}", z))];

    private static double[] JointHeights(DrawnModel model)
    {
        var corners = DrawnModel.StiffCorners(model.Frames, model.Areas);
        var ends = Major(model, corners.Select(corner => (corner.Z, 1.0)), 0);
        var between = model.Joints.Select(joint => joint.Position.Z).Where(z => z > ends[0] && z < ends[^1]);
        return Major(model, ends.Concat(between).Select(z => (z, 1.0)), 0);
    }

    /// <summary>The heights at which things stand, upwards, without the levels that have only a small share.</summary>
    private static double[] Major(DrawnModel model, IEnumerable<(double Z, double Amount)> things, double share)
    {
        List<(double Z, double Amount)> levels = [];
        foreach (var (z, amount) in things.Where(thing => thing.Amount > 0).OrderBy(thing => thing.Z))
        {
            if (levels.Count == 0 || z - levels[^1].Z > 2 * model.MergeTolerance)
            {
                levels.Add((z, 0));
            }

            levels[^1] = (levels[^1].Z, levels[^1].Amount + amount);
        }

        var below = LargestSoFar(levels.Select(level => level.Amount));
        var above = LargestSoFar(levels.Select(level => level.Amount).Reverse());
        double Usual(int i) => i == 0 ? above[^1] : Math.Min(below[i], above[^(i + 1)]);
        return [.. levels.Where((level, i) => level.Amount >= share * Usual(i)).Select(level => level.Z)];
    }

    private static double[] LargestSoFar(IEnumerable<double> values)
    {
        var largest = 0.0;
        return [.. values.Select(value => largest = Math.Max(largest, value))];
    }

    /// <summary>
    /// Those of the heights that lie in a tall gap between the floors; all, if there are no floors yet.
    /// </summary>
    private static double[] InGaps(List<double> floors, double[] heights, double top, double tolerance, bool isLast)
    {
        double[] storeys = [.. floors.Zip(floors.Skip(1), (below, above) => above - below).Order()];
        var usual = storeys.Length == 0 ? 0 : storeys[storeys.Length / 2];
        var tall = isLast && usual > 0 ? Tall : Math.Min(Tall, TallRatio * usual);
        bool IsInGap(double z)
        {
            var next = floors.BinarySearch(z + 2 * tolerance) is < 0 and var index ? ~index : 0;
            var above = next < floors.Count ? floors[next] : top;
            return next > 0 && z > floors[next - 1] + 2 * tolerance && z <= top + tolerance
                && above - floors[next - 1] > tall;
        }

        return Array.FindAll(heights, IsInGap);
    }
}
