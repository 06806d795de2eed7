using System.CommandLine;
using OutriggerFE.Cli.Options;
using OutriggerFE.Comparison;
using OutriggerFE.Files;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Views.Compare;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Cli.Commands;

internal sealed class CompareCommand : ModelCommand
{
    private readonly GoalOptions goals;
    private readonly MethodOptions methods;
    private readonly Option<string> tolerance;
    private readonly Option<bool> exhaustive;
    private readonly OutputOptions output;

    public CompareCommand(Terminal terminal)
        : base("compare", "Sets the closed-form optimum heights against finite elements, and prices the difference.", terminal)
    {
        goals = new(this);
        methods = new(this, "Methods to show beside the closed form and the finite elements. Default: every paper that applies.", "both");
        tolerance = this.AddOption<string>("--tolerance", "X", "Exits with 1 if any method's optimum is further than X H from the closed form's.");
        exhaustive = this.AddOption<bool>("--exhaustive", null, OptimizeCommand.ExhaustiveHelp);
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var limit = line.Fraction(tolerance, value => value >= 0, "a fraction of the height, such as 0.01");
        var chosen = goals.Goals(line, building);
        var field = CrossCheck.Field(building, methods.Methods(line), chosen, methods.Options(line));
        var destination = output.Open(line, Terminal);
        NoteMovedToFloors(building, field);

        var check = new CrossCheck(building, field, chosen, new SearchOptions { Exhaustive = line.GetValue(exhaustive), Progress = Terminal });
        destination.Show(new CompareView(check), Inputs(line, file));

        var failures = check.Rows.Where(row => row.Deviation > limit).ToList();
        failures.ForEach(row => Terminal.Say(
            $"over the tolerance: {row.Contender.Label} is {Wording.Significant(row.Deviation!.Value)} H from the closed form for {Wording.Name(building, row.Optimum.Goal)}."));
        return failures.Count > 0 ? ExitCode.CheckFailed : ExitCode.Done;
    }
}
