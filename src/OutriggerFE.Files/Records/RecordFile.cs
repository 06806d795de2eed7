using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Files.Records.Agencies;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Records;

/// <summary>What the user says of a record. The unit and the step must not contradict the file.</summary>
/// <param name="Unit">Of acceleration, if the file states none.</param>
/// <param name="Step">In s, if the file states none.</param>
/// <param name="Component">A name or a number from 1, if the file has several.</param>
internal sealed record RecordOptions(string? Unit = null, double? Step = null, string? Component = null);

/// <summary>One component of an earthquake record, read from a file. Its unit and step are never guessed.</summary>
internal sealed record RecordFile(GroundMotion Motion, IReadOnlyList<Fault> Warnings)
{
    private const double ShortestStep = 1e-6;
    private const double LongestStep = 1e3;
    private const string Units = "g, m/s2, cm/s2, gal, mm/s2, ft/s2 or in/s2";

    public IReadOnlyList<Fault> Notes { get; private init; } = [];

    /// <summary>The motion of a file with one component, without its warnings.</summary>
    public static GroundMotion Read(string path, string? unit, double? step) => Load(path, new(unit, step)).Motion;

    public static RecordFile Load(string path, RecordOptions options) =>
        Parse(InputFile.ReadBytes(path, InputLimits.RecordBytes), path, options);

    /// <summary>Several records, with no component, one for them all, or one for each.</summary>
    public static List<RecordFile> Load(string[] paths, string[] components, RecordOptions options)
    {
        if (components.Length > 1 && components.Length != paths.Length)
        {
            var records = Plural.Of(paths.Length, "record");
            var problem = $"{components.Length} given for {records}; give it once, or once a record";
            throw new InputException(problem, "--component");
        }

        string? Component(int i) => components.ElementAtOrDefault(i) ?? components.FirstOrDefault();

        return [.. paths.Select((path, i) => Load(path, options with { Component = Component(i) }))];
    }

    public static RecordFile Parse(ArraySegment<byte> bytes, string path, RecordOptions options)
    {
        var decoded = Workbook.Matches(bytes) ? null : Decode(bytes, path);
        var channels = decoded is null
            ? ColumnRecord.FromWorkbook(bytes, path)
            : AgencyFormats.Read(decoded.Text, path) ?? ColumnRecord.FromText(decoded.Text, path);
        var index = Components.Choose(channels, options.Component, path);
        var channel = channels[index];
        var name = Path.GetFileName(path);
        if (channels.Count > 1)
        {
            name += $" ({(channel.Name.Length > 0 ? Typography.Shorten(channel.Name) : index + 1)})";
        }

        var doubt = channel.Warning is null ? null : new Fault(channel.Warning, File: path);
        return new(ToMotion(channel, name, path, options), [.. new[] { decoded?.Warning, doubt }.OfType<Fault>()])
        {
            Notes = channel.Note is null ? [] : [new Fault(channel.Note, File: path)],
        };
    }

    private static DecodedText Decode(ArraySegment<byte> bytes, string path)
    {
        try
        {
            return Decoding.Decode(bytes, path);
        }
        catch (InputException)
        {
            throw RecordErrors.UnknownFormat("it is not a text file", path);
        }
    }

    private static GroundMotion ToMotion(Channel channel, string name, string path, RecordOptions options)
    {
        if (channel.Unit is { } unit && RecordHeader.MotionUnit(unit.Value)?.Dimension.TimePower is > -2 and var power)
        {
            throw RecordErrors.OtherMotion(power == -1 ? "velocity" : "displacement", path, unit.Line);
        }

        List<Fault> faults = [];
        var scale = channel.Scale * Size(channel.Unit, options.Unit, path, faults);
        var step = Step(channel.Step, options.Step, path, faults);
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }

        var motion = new GroundMotion(name, step, Array.ConvertAll(channel.Values, value => value * scale));
        return motion.Accelerations.All(double.IsFinite) && motion.Peak is >= 1e-20 and <= 1e20
            ? motion
            : throw new InputException(
                motion.Peak == 0 ? "every acceleration is zero" : "the accelerations are absurdly large or small",
                file: path
            );
    }

    private static double Size(Stated<string>? stated, string? given, string path, List<Fault> faults)
    {
        if (given is not null && RecordHeader.MotionUnit(given)?.Dimension != Dimension.Acceleration)
        {
            faults.Add(new($"{Typography.Quote(given)} is not a unit of acceleration; choose {Units}", "--unit"));
        }
        else if (given is null && stated is null)
        {
            faults.Add(new($"the file does not state its unit; give --unit with {Units}", File: path));
        }
        else if (given is not null && stated is not null && !Agree(SizeOf(given), SizeOf(stated.Value), 1e-9))
        {
            var message =
                $"the file is in {Typography.Quote(stated.Value)}, not {Typography.Quote(given)}; leave --unit out";
            faults.Add(new(message, "--unit", path, stated.Line));
        }

        return SizeOf(stated?.Value ?? given ?? "");
    }

    private static double Step(Stated<double>? stated, double? given, string path, List<Fault> faults)
    {
        var range = Invariant($"the time step must be from {ShortestStep:0e0} to {LongestStep} s");
        if (given is not (null or (>= ShortestStep and <= LongestStep)))
        {
            faults.Add(new(range, "--step"));
        }
        else if (stated is { Value: not (>= ShortestStep and <= LongestStep) })
        {
            faults.Add(new(range, File: path, Line: stated.Line));
        }
        else if (given is null && stated is null)
        {
            faults.Add(
                new("the file does not state its time step; give --step in seconds, such as --step 0.02", File: path)
            );
        }
        else if (given is not null && stated is not null && !Agree(given.Value, stated.Value, 1e-3))
        {
            var message = Invariant($"the file's step is {stated.Value:G6} s, not {given:G6} s; leave --step out");
            faults.Add(new(message, "--step", path, stated.Line));
        }

        return stated?.Value ?? given ?? double.NaN;
    }

    private static double SizeOf(string unit) => RecordHeader.MotionUnit(unit)?.Size ?? double.NaN;

    private static bool Agree(double one, double other, double tolerance) => Math.Abs(one - other) <= tolerance * other;
}
