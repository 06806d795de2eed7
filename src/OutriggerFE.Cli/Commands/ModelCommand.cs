using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Reports;

namespace OutriggerFE.Cli.Commands;

/// <summary>A command that works on a model file.</summary>
internal abstract class ModelCommand : ToolCommand
{
    private readonly Option<string[]> settings;
    private ModelFile? model;

    protected ModelCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        Add(ModelPath);
        settings = this.AddOption<string[]>(
            "--set",
            "KEY=VALUE",
            "Changes a key of the model for this run, such as frame.alpha=6 or \"outriggers[1].arm.EI=2e8 kN*m^2\". "
                + "May be repeated."
        );
    }

    protected Argument<string> ModelPath { get; } =
        new("model") { Description = "The model file, in YAML or JSON. 'outriggerfe new' writes one." };

    protected override int Run(ParseResult line)
    {
        model = Load(line, line.GetValue(ModelPath), [.. line.GetValue(settings)!.Select(Setting.Parse)]);
        Terminal.Remark(new Remarks(model.Notes, model.Warnings));
        Terminal.Remark(BuildingRemarks.Of(model.Building).Select(f => f.Key is null ? f : model.Locate(f)));
        return Run(line, model);
    }

    protected abstract int Run(ParseResult line, ModelFile file);

    protected virtual ModelFile Load(ParseResult line, string? path, Setting[] changes) =>
        ModelFile.Load(
            path ?? throw new InputException($"name a model file; 'outriggerfe {Name} --help' says more."),
            changes
        );

    protected override Fault Locate(Fault fault) => model?.Locate(fault) ?? fault;

    /// <summary>The report's record of what was analysed.</summary>
    protected ReportSection Inputs(ParseResult line, ModelFile file) =>
        new(
            "Inputs",
            [
                new Preformatted(file.Text),
                .. line.GetValue(settings) is [_, ..] changes
                    ? [new Bullets([.. changes.Select(change => $"--set {change}")])]
                    : Array.Empty<Block>(),
                .. file.TablesRead is [_, ..] tables
                    ? [new Bullets([.. tables.Select(table => table.ToString())])]
                    : Array.Empty<Block>(),
            ]
        );

    /// <summary>Says which fixed outriggers a search on the floors has moved to their nearest.</summary>
    protected void NoteMovedToFloors(Building building, bool onFloors) =>
        PlacementOption.NoteMovedToFloors(building, onFloors ? building.Outriggers.Select(o => o.At) : [], Terminal);
}
