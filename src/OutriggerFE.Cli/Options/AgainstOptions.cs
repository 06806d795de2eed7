using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Files;
using OutriggerFE.Files.Results;

namespace OutriggerFE.Cli.Options;

/// <summary>The files of a user's own run, and which of their results to read.</summary>
internal sealed class AgainstOptions(Command command)
{
    public const string Name = "--against";

    private readonly Option<string[]> files = command.AddOption<string[]>(
        Name,
        "FILE",
        "Your displacements, storey drifts or periods from ETABS or SAP2000, as xlsx, CSV, text or .LOG; for an "
            + "imported model its masses too. May be repeated. The mesh is then storeys."
    );

    private readonly Option<string[]> cases = command.AddOption<string[]>(
        RunChoices.CaseOption,
        "THEIRS=OURS",
        "Pairs a case in those files with a load of the model, or names the modal case. May be repeated."
    );

    private readonly Option<string> direction = command.AddOption<string>(
        RunChoices.DirectionOption,
        "x|y",
        "The axis in those files along which the model's load acts. Default: the way the cases move, or else x."
    );

    private readonly Option<string[]> where = command.AddOption<string[]>(
        RunChoices.WhereOption,
        "COLUMN=VALUE",
        "Picks their rows by Tower, Diaphragm, Step Type, Step Number, Location or Label. May be repeated."
    );

    private readonly Option<string> firstStorey = command.AddOption<string>(
        RunChoices.FirstStoreyOption,
        "NAME",
        "Their name for the model's storey 1, if they have more or fewer storeys."
    );

    /// <summary>Null if no file is given.</summary>
    public OutsideRun? Read(ParseResult line, ModelFile model, Terminal terminal)
    {
        if (line.GetValue(files) is not [_, ..] paths)
        {
            Option[] dependent = [cases, direction, where, firstStorey];
            var given = Array.Find(dependent, option => line.GetResult(option) is { Implicit: false });
            return given is null
                ? null
                : throw new InputException($"this picks from your own results; give those with {Name}.", given.Name);
        }

        var choices = new RunChoices
        {
            Cases = line.GetValue(cases) ?? [],
            Direction = line.GetValue(direction) is { } axis ? direction.Choose(axis, ("x", "x"), ("y", "y")) : null,
            Where = line.GetValue(where) ?? [],
            FirstStorey = line.GetValue(firstStorey),
        };
        return Read(paths, choices, model, terminal);
    }

    public static OutsideRun Read(string[] paths, RunChoices choices, ModelFile model, Terminal terminal)
    {
        var reader = new RunReader(model, choices);
        try
        {
            return reader.Read(Array.ConvertAll(paths, ResultFile.Read));
        }
        finally
        {
            terminal.Warn(reader.Warnings);
        }
    }
}
