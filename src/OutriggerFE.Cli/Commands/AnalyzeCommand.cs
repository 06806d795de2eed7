using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Reports.Views.Analyze;

namespace OutriggerFE.Cli.Commands;

internal sealed class AnalyzeCommand : ModelCommand
{
    private readonly PlacementOption placement;
    private readonly MethodOptions method;
    private readonly Option<string> modes;
    private readonly Option<string> storey;
    private readonly AgainstOptions against;
    private readonly CheckOption check;
    private readonly OutputOptions output;

    public AnalyzeCommand(Terminal terminal)
        : base(
            "analyze",
            "Solves one placement in full: sway, forces, modes, the gain over the bare core, and error checks.",
            terminal
        )
    {
        Aliases.Add("analyse");
        placement = new(this);
        method = new(this, MethodOptions.OneMethod, "fine");
        modes = this.AddOption<string>("--modes", "N", "How many modes in the load's direction. Default: 3.");
        storey = this.AddOption<string>(
            "--storey",
            "N",
            "In 3D, the storey whose column forces are shown. Default: 1."
        );
        against = new(this);
        check = new(this, terminal, "the placement breaks a limit of the model");
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var theirs = against.Read(line, file, Terminal);
        var prepared = method.One(line, building, theirs is null ? null : Mesh.Storeys);
        var isImport = theirs is not null && ImportAgreement.AppliesTo(building);
        var heights = isImport && !placement.IsGiven(line) && building.FreeCount > 0
            ? building.System.DrawnHeights(building)
            : placement.Heights(line, file, prepared.Run.OnFloors, Terminal);
        var count = line.Whole(modes, 1, 30) ?? 3;
        var lagStorey = line.Whole(storey, 1, building.Storeys.Count) ?? 1;
        check.Prepare(line, building, prepared.Method);
        using var destination = output.Open(line, Terminal);

        var agreement = isImport ? ImportAgainst.Check(theirs!, prepared, Terminal) : null;
        Terminal.Announce(prepared.WorkOfInspection(), PassingFloors.Work(prepared));
        var inspection = Inspection.Of(prepared, heights, count, lagStorey, destination.HasReport);
        inspection = inspection with
        {
            Verdict = Verdict.Of(prepared, inspection.Response),
            Remarks = PlacementRemarks.Of(prepared, inspection.Response),
        };
        var beside = theirs is null || isImport ? null : RunDifferences.Of(inspection.Response, theirs);
        Terminal.Remark(Remarks.OfNotes(beside?.Notes ?? []));
        Terminal.Warn((beside?.Mistakes ?? []).Select(mistake => new Fault(mistake, AgainstOptions.Name)));
        destination.Show(new AnalyzeView(inspection, beside) { Against = agreement }, Inputs(line, file));
        return check.ExitCodeFor(line, inspection.Verdict);
    }
}
