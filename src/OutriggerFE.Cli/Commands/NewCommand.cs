using System.CommandLine;
using System.Text;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files.Imports;
using OutriggerFE.Reports.Output;

namespace OutriggerFE.Cli.Commands;

internal sealed class NewCommand : ToolCommand
{
    private readonly Argument<string?> path = new("model")
    {
        Description = "The file to write. Default: standard output.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> tube;
    private readonly Option<bool> tower;
    private readonly Option<string> source;
    private readonly Option<string> folder;

    public NewCommand(Terminal terminal)
        : base("new", "Writes a commented starter model.", terminal)
    {
        Add(path);
        tube = this.AddOption<bool>("--tube", null, "A 3D framed tube, in place of a stick.");
        tower = this.AddOption<bool>("--tower", null, "A 3D tower of walls, columns, beams and braces.");
        source = this.AddOption<string>(
            "--from",
            "FILE",
            "Your own model from ETABS (.e2k or .$et) or SAP2000 (.s2k or .$2k). Says what was read."
        );
        folder = this.AddOption<string>(
            "--out",
            "DIR",
            "Writes the file into this folder; as model.yaml unless it is named."
        );
    }

    protected override int Run(ParseResult line)
    {
        var from = line.GetValue(source);
        var kind = (line.GetValue(tube), line.GetValue(tower)) switch
        {
            (true, true) => throw new InputException("give --tube or --tower, not both."),
            (true, _) when from is not null => throw new InputException("give --tube or --from, not both."),
            (true, _) => "tube",
            (_, true) => "tower",
            _ => "stick",
        };
        using var output = line.GetValue(folder) is { } into ? new OutputFolder(into) : null;
        var target =
            output is null ? line.GetValue(path) : Path.Combine(output.Folder, line.GetValue(path) ?? "model.yaml");
        if (target is not null && (Path.Exists(target) || string.IsNullOrWhiteSpace(target)))
        {
            throw new InputException(
                $"is {(Path.Exists(target) ? "already there" : "no file name")}. Choose another; nothing was written.",
                file: $"'{target}'"
            );
        }

        var imported = from is null ? null : ImportStarter.Of(from, target ?? "model.yaml");
        if (imported is not null)
        {
            imported.Remarks.ToList().ForEach(Terminal.Say);
            Terminal.Warn(imported.Warnings);
        }

        using var starter = imported is null
            ? typeof(NewCommand).Assembly.GetManifestResourceStream($"{kind}.yaml")!
            : new MemoryStream(Encoding.UTF8.GetBytes(imported.Text));
        if (target is null)
        {
            Terminal.WriteResults(starter.CopyTo);
        }
        else
        {
            AtomicFile.Write(target, starter.CopyTo);
            Terminal.Say($"Wrote {target}. {NextStep(imported)}, then run: outriggerfe compare {target}");
        }

        return ExitCode.Done;
    }

    private static string NextStep(ImportStarter? imported) => imported switch
    {
        null => "Put in your own numbers",
        { Stubs: > 0 } => $"Fill in the {imported.Stubs} stub(s) under tower.sections, check the rest",
        _ => "Check its outrigger and its load",
    };
}
