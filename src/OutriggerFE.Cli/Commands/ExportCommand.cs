using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Files.Exports;
using OutriggerFE.Files.Exports.OpenSees;
using OutriggerFE.Files.Models;
using OutriggerFE.Idealisations;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Cli.Commands;

internal sealed class ExportCommand : ModelCommand
{
    private readonly Option<string> to;
    private readonly Option<string> language;
    private readonly Option<bool> sweep;
    private readonly Option<string> sample;
    private readonly PlacementOption placement;
    private readonly MethodOptions method;
    private readonly Option<string> folder;

    public ExportCommand(Terminal terminal)
        : base("export", "Writes the finite-element model for another program.", terminal)
    {
        to = this.AddOption<string>(
            "--to",
            "sap2000|opensees|calculix|stick",
            "The program; or stick, for a tower's equivalent stick as a model file."
        );
        to.Required = true;
        language = this.AddOption<string>("--language", "tcl|python", "For OpenSees. Default: tcl.");
        sweep = this.AddOption<bool>(
            "--sweep",
            null,
            $"For OpenSees: a script that runs every placement and writes {OpenSeesScript.SweepTable}, "
                + "for 'compare --against'."
        );
        sample = this.AddOption<string>("--sample", "N", "With --sweep: only so many placements, spread evenly.");
        placement = new(this, " Default: the best for drift.");
        method = new(this, MethodOptions.OneMethod, "storeys", method => method is IMeshedMethod);
        folder = this.AddOption<string>("--out", "DIR", "Writes a file into this folder, in place of standard output.");
    }

    private enum Target
    {
        Sap2000,
        OpenSees,
        Calculix,
        Stick,
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var target = to.Choose(
            line.GetRequiredValue(to),
            ("sap2000", Target.Sap2000),
            ("opensees", Target.OpenSees),
            ("calculix", Target.Calculix),
            ("stick", Target.Stick)
        );
        if (target == Target.Stick)
        {
            return Write(line, file, "stick.yaml", Stick(line, file));
        }

        var isWall = method.Single(line, file.Building) == MethodList.Wall;
        var prepared = method.One(line, file.Building, isWall ? Mesh.Fine : Mesh.Storeys);
        if (Refusal(line, prepared, target) is var (message, key))
        {
            throw new InputException(message, key);
        }

        var (extension, write) =
            target == Target.OpenSees ? Script(line, file, prepared) : Deck(line, file, prepared, target);
        return Write(line, file, extension, write);
    }

    private int Write(ParseResult line, ModelFile file, string extension, Action<TextWriter> write)
    {
        if (line.GetValue(folder) is { } path)
        {
            using var output = new OutputFolder(path, Terminal.Inputs.Contains);
            output.WriteText($"{output.Claim(Path.GetFileNameWithoutExtension(file.Path))}.{extension}", write);
            Terminal.Commit(output);
            Terminal.Say($"Wrote {Path.Combine(path, output.Written[0])}");
        }
        else
        {
            Terminal.WriteResults(stream =>
            {
                using var writer = TableWriter.Open(stream);
                write(writer);
            });
        }

        return ExitCode.Done;
    }

    private Action<TextWriter> Stick(ParseResult line, ModelFile file)
    {
        var others = Options.Except([to, folder]).Where(option => option.Name != "--set");
        if (others.FirstOrDefault(option => line.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw new InputException("this does not go with --to stick.", stray.Name);
        }

        return StickWriter.WhyNot(file.Building) is { } reason
            ? throw new InputException(reason, to.Name)
            : writer => StickWriter.Write(writer, file.Building);
    }

    private (string Message, string Key)? Refusal(ParseResult line, PreparedMethod prepared, Target target)
    {
        var isWall = prepared.Method == MethodList.Wall;
        var sweeps = line.GetValue(sweep);
        var system = prepared.Building.System;
        return prepared.Run.Mesh switch
        {
            null => ($"{prepared.Method.Name} has no finite elements. Use frame, spring, tube or wall.", "--method"),
            _ when isWall && target != Target.Calculix => ("a wall goes to calculix only; or use frame.", to.Name),
            _ when prepared.Run.IsEquivalentStick => (
                $"a {system.Kind} is exported as it is, not as its stick. Use {system.DefaultMethod}.",
                "--method"
            ),
            Mesh.Fine when !isWall => (
                "other programs lack the fine mesh's high-order element. Use storeys, with more of them if need be.",
                "--mesh"
            ),
            _ when target != Target.OpenSees && (sweeps || line.GetValue(language) is not null) => (
                "--sweep and --language are for opensees.",
                to.Name
            ),
            _ when sweeps && placement.IsGiven(line) => ("a sweep takes every placement. Leave out --at.", sweep.Name),
            _ when !sweeps && line.GetValue(sample) is not null => ("this goes with --sweep.", sample.Name),
            _ => null,
        };
    }

    private (string Extension, Action<TextWriter> Write) Script(
        ParseResult line,
        ModelFile file,
        PreparedMethod prepared
    )
    {
        var chosen = language.Choose(
            line.GetValue(language) ?? "tcl",
            ("tcl", ScriptLanguage.Tcl),
            ("python", ScriptLanguage.Python)
        );
        var model = ScriptModel.Of(file.Building.Model(), sharesColumns: prepared.Method != MethodList.Spring);
        var script = new OpenSeesScript(file.Building, model, chosen);
        if (!line.GetValue(sweep))
        {
            var heights = Heights(line, file, prepared);
            return (chosen.Extension, writer => script.WriteOne(writer, heights));
        }

        var floors = prepared.Floors();
        var count = line.Whole(sample, 1, 100_000);
        return (chosen.Extension, writer => script.WriteSweep(writer, floors, count));
    }

    private (string Extension, Action<TextWriter> Write) Deck(
        ParseResult line,
        ModelFile file,
        PreparedMethod prepared,
        Target target
    )
    {
        var model = ((IMeshedMethod)prepared.Method).Assemble(file.Building, Heights(line, file, prepared));
        foreach (var load in file.Building.Loads.Where(load => target == Target.Calculix && load.Spectrum is not null))
        {
            Terminal.Say($"note: {CalculixDeck.LeftOut(load)} The exports to opensees and sap2000 carry it.");
        }

        return target == Target.Sap2000
            ? ("s2k", writer => SapFile.Write(writer, model))
            : ("inp", writer => CalculixDeck.Write(writer, model));
    }

    private double[] Heights(ParseResult line, ModelFile file, PreparedMethod prepared)
    {
        var building = file.Building;
        if (placement.IsGiven(line) || building.FreeCount == 0 || prepared.Goals.Length == 0)
        {
            var heights = placement.Heights(line, file, prepared.Run.OnFloors, Terminal);
            if (building.PDelta > 0)
            {
                // Another program would fail on a building that buckles, or give numbers that mean nothing.
                prepared.Solver.SolveStable(heights, new([]) { Modes = 1 });
            }

            return heights;
        }

        Terminal.Announce(prepared.WorkOfSearch(prepared.Goals[..1]));
        var best = prepared.Best(prepared.Goals[..1], new SearchOptions { Progress = Terminal })[0];
        Terminal.Say(
            $"note: with no --at, this is {Wording.Place(building, best.Heights)}, "
                + $"the placement for {Wording.Aim(building, best.Goal)}."
        );
        return best.Heights;
    }
}
