using System.CommandLine;
using OutriggerFE.Cli.Options;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Files.Studies;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Views.Studies;
using OutriggerFE.Studies;

namespace OutriggerFE.Cli.Commands;

internal sealed class StudyCommand : ModelCommand
{
    private readonly Option<string[]> vary;
    private readonly Option<string> ready;
    private readonly Option<bool> list;
    private readonly Option<bool> curves;
    private readonly Option<bool> exhaustive;
    private readonly GoalOptions goals;
    private readonly MethodOptions methods;
    private readonly CheckOption check;
    private readonly OutputOptions output;
    private ReadyStudy? chart;

    public StudyCommand(Terminal terminal)
        : base("study", "Follows the optimum as one or two keys vary, or redraws a paper's design chart.", terminal)
    {
        ModelPath.Arity = ArgumentArity.ZeroOrOne;
        vary = this.AddOption<string[]>(
            "--vary",
            "KEY=FROM:TO:STEP",
            "Once or twice; a list A,B,C will do too. The key is the model's, or gamma, "
                + $"or one of {string.Join(", ", Dimensionless.All.Select(number => number.Name))}. "
                + "With limits, outriggers=0:4 names the fewest that pass."
        );
        ready = this.AddOption<string>(
            "--ready",
            "NAME",
            "Runs one of the papers' design charts, in place of a model."
        );
        list = this.AddOption<bool>("--list", null, "Names the ready studies.");
        curves = this.AddOption<bool>(
            "--curves",
            null,
            "With one free outrigger, also gives the criterion at every height."
        );
        goals = new(this);
        methods = new(this, $"Methods to show side by side. {MethodOptions.OneMethod}", "fine");
        exhaustive = this.AddOption<bool>("--exhaustive", null, OptimizeCommand.ExhaustiveHelp);
        check = new(this, terminal, "no case keeps to the model's limits");
        output = new(this);
    }

    protected override int Run(ParseResult line)
    {
        if (!line.GetValue(list))
        {
            return base.Run(line);
        }

        using var destination = output.Open(line, Terminal);
        destination.Show(new ReadyStudiesView(ReadyStudy.All.Select(study => study.Chart)));
        return ExitCode.Done;
    }

    protected override ModelFile Load(ParseResult line, string? path, Setting[] changes)
    {
        chart = line.GetValue(ready) is { } name ? ReadyStudy.Named(name) : null;
        if (chart is not null && path is not null)
        {
            throw new InputException("a ready study has its own model. Leave out the file, or use --vary.", ready.Name);
        }

        return chart?.Model(changes) ?? base.Load(line, path, changes);
    }

    protected override int Run(ParseResult line, ModelFile file)
    {
        var study = new StudyCases(file, line.GetValue(vary) is [_, ..] given ? given : chart?.Vary ?? []).Study;
        var first = study.Fitting[0].Building;
        var usual = Array.ConvertAll(chart?.Methods ?? [file.Building.System.DefaultMethod], MethodList.Named);
        Method[] chosen = methods.Methods(line) is [_, ..] asked ? [.. asked.Distinct()] : usual;
        var wanted = goals.Goals(line, first, chart?.Criteria, chart?.Loads);
        check.Prepare(line, first, chosen);
        using var destination = output.Open(line, Terminal);

        Terminal.Announce(study.Work(chosen, methods.Options(line), wanted));
        var withCurves = line.GetValue(curves) || chart?.Curves == true;
        var triesAll = line.GetValue(exhaustive);
        var result = study.Solve(chosen, methods.Options(line), wanted, withCurves, Terminal, triesAll);
        destination.Show(new StudyView(first, result, chart?.Chart), Inputs(line, file));
        return check.ExitCodeFor(line, result.Verdict?.Verdict);
    }
}
