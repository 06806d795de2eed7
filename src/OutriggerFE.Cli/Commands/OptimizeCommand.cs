using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Views;

namespace OutriggerFE.Cli.Commands;

internal sealed class OptimizeCommand : ModelCommand
{
    public const string ExhaustiveHelp =
        "On floors, tries every placement however long that takes, so that the answer is proven best.";

    private readonly GoalOptions goals;
    private readonly MethodOptions method;
    private readonly Option<string[]> against;
    private readonly Option<bool> exhaustive;
    private readonly CheckOption check;
    private readonly OutputOptions output;

    public OptimizeCommand(Terminal terminal)
        : base(
            "optimize",
            "Finds the global optimum by one method, with its rival peaks and any bound that holds it.",
            terminal
        )
    {
        Aliases.Add("optimise");
        goals = new(this);
        method = new(this, MethodOptions.OneMethod, "fine");
        against = this.AddOption<string[]>(AgainstOptions.Name, "FILE", ImportAgainst.Help);
        exhaustive = this.AddOption<bool>("--exhaustive", null, ExhaustiveHelp);
        check = new(this, terminal, CheckOption.LeadFails);
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var prepared = method.One(line, file.Building);
        var chosen = goals.Goals(line, prepared);
        check.Prepare(line, file.Building, prepared.Method);
        using var destination = output.Open(line, Terminal);
        NoteMovedToFloors(file.Building, prepared.Run.OnFloors);

        var agreement = ImportAgainst.Check(line.GetValue(against) ?? [], file, prepared, Terminal);
        var search = new SearchOptions { Exhaustive = line.GetValue(exhaustive), Progress = Terminal };
        Terminal.Announce(prepared.WorkOfSearch(chosen, search.Exhaustive), destination.WorkOfReport(prepared));
        var result = Optimisation.Of(prepared, chosen, search, destination.HasReport);
        destination.Show(new OptimizeView(result) { Against = agreement }, Inputs(line, file));
        return check.ExitCodeFor(line, result.Verdict);
    }
}
