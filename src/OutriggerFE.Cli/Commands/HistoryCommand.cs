using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Cli.Options;
using OutriggerFE.Earthquakes;
using OutriggerFE.Files;
using OutriggerFE.Files.Records;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Views.Earthquake;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Cli.Commands;

internal sealed class HistoryCommand : ModelCommand
{
    private readonly Option<string[]> records;
    private readonly Option<string[]> components;
    private readonly Option<string> unit;
    private readonly Option<string> step;
    private readonly Option<string> scale;
    private readonly Option<string> damping;
    private readonly PlacementOption placement;
    private readonly MethodOptions method;
    private readonly CheckOption check;
    private readonly OutputOptions output;

    public HistoryCommand(Terminal terminal)
        : base("history", "Finds the peak response to earthquake records, at one placement or at all.", terminal)
    {
        records = this.AddOption<string[]>(
            "--record",
            "FILE",
            "A record of ground acceleration, in an agency's format or in columns. May be repeated."
        );
        records.Required = true;
        components = this.AddOption<string[]>(
            "--component",
            "NAME",
            "Which component of a record with several: its name, or its number from 1. Once, or once a record."
        );
        unit = this.AddOption<string>(
            "--unit",
            "UNIT",
            "The unit of a record that states none, such as g, m/s^2 or gal."
        );
        step = this.AddOption<string>("--step", "SECONDS", "The time step of a record that states none.");
        scale = this.AddOption<string>("--scale", "FACTOR", "Multiplies every record. Default: 1.");
        damping = this.AddOption<string>(
            "--damping",
            "RATIO",
            "The damping of every mode, as 0.02 or 2%. Default: 0.05."
        );
        placement = new(this, " Default: every placement on the floors.");
        method = new(this, MethodOptions.OneMethod, "storeys", method => !method.IsFormula);
        check = new(this, terminal, "a record breaks a limit that names no load, at the best placement or that given");
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var ratio = line.Fraction(
            damping,
            value => value is >= 0 and < 1,
            "a fraction of critical damping under 1, such as 0.02 or 2%"
        ) ?? 0.05;
        var factor = line.Fraction(
            scale,
            value => Math.Abs(value) is >= 1e-9 and <= 1e9,
            "a factor other than zero, such as 1.5"
        ) ?? 1;
        var seconds = line.Fraction(step, value => value > 0, "a time step in seconds, such as 0.02", unit: 's');
        var files = RecordFile.Load(
            line.GetRequiredValue(records),
            line.GetValue(components) ?? [],
            new(line.GetValue(unit), seconds)
        );
        Terminal.Remark(Remarks.All(files.Select(record => new Remarks(record.Notes, record.Warnings))));
        GroundMotion[] motions = [.. files.Select(record => record.Motion.Scaled(factor))];

        Terminal.Warn(
            motions
                .Where(motion => motion.Peak > 5 * UnitSystem.Gravity)
                .Select(motion => new Fault(
                    $"a peak of {Wording.Significant(motion.Peak / UnitSystem.Gravity, 3)} g is above any "
                        + $"earthquake's; check --unit and --scale.",
                    File: motion.Name
                ))
        );
        var statics =
            EarthquakeSolver.Prepare(method.Single(line, building), building, method.Options(line, Mesh.Storeys));
        var solver = new EarthquakeSolver(statics, motions, ratio);
        var isPlaced = placement.IsGiven(line) || building.FreeCount == 0;
        var heights = isPlaced ? placement.Heights(line, file, statics.Run.OnFloors, Terminal) : null;
        var floors = isPlaced ? null : History.Floors(solver);
        if (building.Limits.Count == 0)
        {
            check.Prepare(line, building, statics.Method);
        }
        else if (RecordLimits.Of(building) is [])
        {
            check.Skip(line, $"no limit is checked. {HistoryView.WhichLimits}");
        }

        using var destination = output.Open(line, Terminal);
        Terminal.Announce(
            Workload.Of(solver, Request.Criteria(solver.Building), 1 + (floors?.Count ?? 1)),
            destination.WorkOfReport(statics)
        );

        var history = History.Of(building, solver, heights, Terminal);
        var inspection = destination.HasReport
            ? Inspection.Of(new PreparedMethod(statics.Method, building, statics.Options), [.. history.Lead.Heights])
            : null;
        destination.Show(new HistoryView(history, inspection), Inputs(line, file));
        return check.ExitCodeFor(line, history.Verdict);
    }
}
