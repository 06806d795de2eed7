using System.CommandLine;
using System.Runtime.InteropServices;
using OutriggerFE.Cli.Commands;
using OutriggerFE.Files.Text;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Cli;

internal static class Program
{
    private const PosixSignal SIGXFSZ = (PosixSignal)25;

    public static int Main(string[] args)
    {
        EarlyCompiler.Start();
        using var console = new Utf8Console();
        PosixSignalRegistration TidyOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ =>
        {
            AtomicFile.DiscardUnfinished();
            console.Dispose();
        });

        using var interrupt = TidyOn(PosixSignal.SIGINT);
        using var kill = TidyOn(PosixSignal.SIGTERM);
        using var hangUp = TidyOn(PosixSignal.SIGHUP);

        // Without the signal, a write over the limit on a file's size fails like any other.
        using var tooLarge =
            OperatingSystem.IsWindows()
                ? null
                : PosixSignalRegistration.Create(SIGXFSZ, signal => signal.Cancel = true);
        using var output = Console.OpenStandardOutput();
        return Run(
            args,
            new Terminal(output, Console.Error)
            {
                ShowsProgress = !Console.IsErrorRedirected,
                SharesScreen = !Console.IsOutputRedirected,
            }
        );
    }

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Cross-checks by finite elements where a tall building's outriggers should go. Start with 'new', "
                + "then 'compare'."
        )
        {
            new CompareCommand(terminal),
            new AnalyzeCommand(terminal),
            new OptimizeCommand(terminal),
            new SweepCommand(terminal),
            new StudyCommand(terminal),
            new HistoryCommand(terminal),
            new ValidateCommand(terminal),
            new ExportCommand(terminal),
            new NewCommand(terminal),
        };

        // A name that starts with @ is a name, not a file of further arguments.
        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
        {
            Explain(parsed, terminal);
            return ExitCode.BadInput;
        }

        using var help = TableWriter.Open(terminal.Output);
        return parsed.Invoke(
            new InvocationConfiguration
            {
                Output = help,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
    }

    private static void Explain(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var stray = parsed.UnmatchedTokens is [var first, ..] ? first : null;
        var errors =
            command is RootCommand && stray is not null
                ? [$"there is no command '{stray}'."]
                : parsed.Errors.Select(error => error.Message);
        terminal.Fail(errors.Select(message => new Fault(message)));

        var known =
            command is RootCommand ? command.Subcommands.Select(c => c.Name) : command.Options.Select(o => o.Name);
        var hint = stray switch
        {
            null => "",
            _ when Spelling.Nearest(stray, known) is { } meant => $"Did you mean {meant}? ",
            _ when command is RootCommand || stray.StartsWith('-') => "",
            _ => "A value with a space needs quotes, as in --at \"storey 27\". ",
        };
        terminal.Say(
            $"{hint}'outriggerfe{(command is RootCommand ? "" : $" {command.Name}")} --help' lists what it takes."
        );
    }
}
