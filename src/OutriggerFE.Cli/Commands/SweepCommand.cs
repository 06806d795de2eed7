using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Sweep;

namespace OutriggerFE.Cli.Commands;

internal sealed class SweepCommand : ModelCommand
{
    private readonly GoalOptions goals;
    private readonly MethodOptions method;
    private readonly Option<string[]> front;
    private readonly CheckOption check;
    private readonly OutputOptions output;

    public SweepCommand(Terminal terminal)
        : base(
            "sweep",
            $"Solves every placement on the floors, up to {Wording.Count(InputLimits.SweepPlacements)} of them.",
            terminal
        )
    {
        goals = new(this, "all that the model has");
        method = new(this, MethodOptions.OneMethod, "storeys");
        front = this.AddOption<string[]>(
            "--front",
            "A,B",
            "The two criteria whose trade-off front is listed, under the first load. Default: drift,base-moment."
        );
        check = new(this, terminal, CheckOption.LeadFails);
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var prepared = method.One(line, building, Mesh.Storeys);
        var chosen = goals.Goals(line, prepared, Criterion.AllFor(building));
        var floors =
            prepared.Floors().Limited(InputLimits.SweepPlacements, "Use 'optimize --mesh storeys' for the best one");
        var tradeOff = TradeOff(line, prepared, chosen.Select(goal => goal.Load).OfType<int>().FirstOrDefault());
        check.Prepare(line, building, prepared.Method);
        using var destination = output.Open(line, Terminal);
        NoteMovedToFloors(building, prepared.Run.OnFloors);

        Terminal.Announce(Workload.Of(prepared.Solver, Goal.RequestFor(chosen), floors.Count));
        var isTableAlone = destination is { Format: TableFormat.Csv, HasReport: false };
        var givesVerdict = building.Limits.Count > 0 && (!isTableAlone || check.IsGiven(line));
        var mayPassOver = building.PDelta > 0 || building.Loads.Any(load => load.Spectrum is not null);
        var pass = new SweepPass(prepared, floors, chosen, tradeOff)
        {
            Progress = Terminal,
            Concludes = !isTableAlone || givesVerdict || mayPassOver,
            GivesVerdict = givesVerdict,
            ForReport = destination.HasReport,
        };
        var isKept = (destination.HasReport || givesVerdict) && floors.Count <= SweepView.MostRowsInReport;
        var result = isKept ? pass.Keep() : pass.Stream();
        var view = new SweepView(result);
        if (!isKept && destination.Folder is { } folder)
        {
            folder.Write(folder.Claim("sweep") + ".csv", csv =>
            {
                view.CsvCopy = csv;
                destination.Print(view);
            });
        }
        else
        {
            destination.Print(view);
        }

        destination.Save(view, Inputs(line, file));
        return check.ExitCodeFor(line, result.Verdict);
    }

    private (Goal, Goal)? TradeOff(ParseResult line, PreparedMethod prepared, int load)
    {
        var asked = Array.ConvertAll(line.Words(front), Criterion.Named);
        Criterion[] criteria = asked.Length > 0 ? asked : [Criterion.Drift, Criterion.BaseMoment];
        Goal[] pair = [.. criteria.Distinct().Select(criterion => Goal.Under(criterion, load))];
        if (pair is [var first, var second] && pair.All(prepared.Goals.Contains))
        {
            return (first, second);
        }

        var fix = "give two criteria that this model and method have, such as drift,base-moment.";
        return asked.Length == 0 ? null : throw new InputException(fix, front.Name);
    }
}
