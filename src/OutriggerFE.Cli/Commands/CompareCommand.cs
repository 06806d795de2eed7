using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Files.Results;
using OutriggerFE.Files.Tables;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Views.Compare;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Cli.Commands;

internal sealed class CompareCommand : ModelCommand
{
    private readonly GoalOptions goals;
    private readonly MethodOptions methods;
    private readonly Option<string[]> against;
    private readonly Option<string> tolerance;
    private readonly Option<bool> exhaustive;
    private readonly CheckOption check;
    private readonly OutputOptions output;

    public CompareCommand(Terminal terminal)
        : base(
            "compare",
            "Sets the closed-form optimum heights against finite elements, and says what the difference costs.",
            terminal
        )
    {
        goals = new(this);
        methods = new(
            this,
            "Methods to show beside the closed form and the finite elements. Default: every paper that applies.",
            "both"
        );
        against = this.AddOption<string[]>(
            "--against",
            "FILE",
            "Your own results as CSV or xlsx, a row a placement, such as: Storey; Roof drift (mm); Period (s). "
                + ImportAgainst.Help
        );
        tolerance = this.AddOption<string>(
            "--tolerance",
            "X",
            "Exits with 1 if any method's optimum is further than X H from the closed form's."
        );
        exhaustive = this.AddOption<bool>("--exhaustive", null, OptimizeCommand.ExhaustiveHelp);
        check = new(this, terminal, CheckOption.LeadFails);
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var limit = line.Fraction(tolerance, value => value >= 0, "a fraction of the height, such as 0.01");
        var chosen = goals.Goals(line, building);
        var files = (line.GetValue(against) ?? []).ToLookup(path => ImportAgainst.Takes(building, path));
        var table = files[false].Count() <= 1
            ? files[false].FirstOrDefault()
            : throw new InputException("give one table of placements.", against.Name);
        var outside = table is null ? null : Outside(line, file, table, chosen);
        if (outside is not null && !goals.AreAsked(line))
        {
            var theirs = Goal.AllFor(building).Where(outside.Supports);
            chosen = [.. chosen.Union(theirs).OrderBy(goal => goal == Verdict.Goal ? -1 : goal.Load ?? int.MaxValue)];
        }

        var compared = ComparedMethods.For(building, methods.Methods(line), chosen, methods.Options(line));
        if (limit is not null && building.System.WhyNoStick(building) is not null)
        {
            throw new InputException("there is no closed form to measure from. Leave this out.", tolerance.Name);
        }

        check.Prepare(line, building, compared.Discrete.Method);
        using var destination = output.Open(line, Terminal);
        NoteMovedToFloors(building, outside is not null || compared.All.Any(method => method.Run.OnFloors));

        var agreement = ImportAgainst.Check([.. files[true]], file, compared.Discrete, Terminal);
        var search = new SearchOptions { Exhaustive = line.GetValue(exhaustive), Progress = Terminal };
        var work = compared.All.OfType<PreparedMethod>().Select(m => m.WorkOfSearch(chosen, search.Exhaustive));
        Terminal.Announce([.. work, destination.WorkOfReport(compared.Discrete)]);
        var result = CrossCheck.Of(compared with { Outside = outside }, chosen, search, destination.HasReport);
        var view = new CompareView(result) { Against = agreement };
        Terminal.Warn(view.Mistakes.Select(mistake => new Fault(mistake, File: table)));
        destination.Show(view, Inputs(line, file));

        var failures = result.Rows.Where(row => row.Deviation > limit).ToList();
        failures.ForEach(row =>
            Terminal.Say(
                $"over the tolerance: {row.Run.Heading} is {Wording.Significant(row.Deviation!.Value)} H from the "
                    + $"closed form for {Wording.Name(building, row.Optimum.Goal)}."
            )
        );
        var exitCode = check.ExitCodeFor(line, result.Verdict);
        return failures.Count > 0 ? ExitCode.CheckFailed : exitCode;
    }

    /// <summary>
    /// The user's results for the loads that are compared; for the criteria too, if those were asked for.
    /// </summary>
    private OutsideResults Outside(ParseResult line, ModelFile file, string path, IReadOnlyList<Goal> chosen)
    {
        var loads = goals.Loads(line, file.Building);
        List<Fault> warnings = [];
        var values = PlacementTable
            .Read(TableFile.Read(path), file, loads, warnings)
            .FindAll(given =>
                goals.AreAsked(line)
                    ? chosen.Contains(given.Goal)
                    : given.Goal.Load is not { } load || loads.Contains(load)
            );
        Terminal.Warn(warnings);
        return values.Count > 0
            ? new OutsideResults(file.Building, values)
            : throw new InputException(
                "it has no column for the criteria and loads that were asked for. Change --for or --load.",
                file: path
            );
    }
}
