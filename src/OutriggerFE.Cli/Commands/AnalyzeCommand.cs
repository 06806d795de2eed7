using System.CommandLine;
using OutriggerFE.Cli.Options;
using OutriggerFE.Comparison;
using OutriggerFE.Files;
using OutriggerFE.Reports.Views.Analyze;

namespace OutriggerFE.Cli.Commands;

internal sealed class AnalyzeCommand : ModelCommand
{
    private readonly PlacementOption placement;
    private readonly MethodOptions method;
    private readonly Option<string> modes;
    private readonly Option<string> storey;
    private readonly OutputOptions output;

    public AnalyzeCommand(Terminal terminal)
        : base("analyze", "Solves one placement in full: sway, forces, modes, the gain over the bare core, and error checks.", terminal)
    {
        Aliases.Add("analyse");
        placement = new(this);
        method = new(this, MethodOptions.OneMethod, "fine");
        modes = this.AddOption<string>("--modes", "N", "How many modes in the load's direction. Default: 3.");
        storey = this.AddOption<string>("--storey", "N", "For a tube, the storey whose column forces are shown. Default: 1.");
        output = new(this);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var building = file.Building;
        var contender = method.One(line, building);
        var heights = placement.Heights(line, file, contender.OnFloors, Terminal);
        var (count, lagStorey) = (line.Whole(modes, 1, 30) ?? 3, line.Whole(storey, 1, building.Storeys.Count) ?? 1);
        var destination = output.Open(line, Terminal);

        var inspection = new Inspection(contender, heights, count);
        if (inspection.Response.Modes.Count is > 0 and var found && found < count)
        {
            Terminal.Say($"note: only {found} of the {count} modes exist, as this mesh has mass on {found} floor(s).");
        }

        destination.Show(new AnalyzeView(inspection, lagStorey), Inputs(line, file));
        return ExitCode.Done;
    }
}
