using System.CommandLine;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;
using OutriggerFE.Reports.Output;

namespace OutriggerFE.Cli.Commands;

/// <summary>A command that turns every failure into a message and an exit code.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Option<bool> trace;

    protected ToolCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        trace = new Option<bool>("--trace") { Description = "After an internal error, prints where it arose." };
        Add(trace);
        SetAction(RunGuarded);
    }

    protected Terminal Terminal { get; }

    /// <summary>Does the job, and returns the exit code.</summary>
    protected abstract int Run(ParseResult line);

    /// <summary>Adds the file and line to a fault that was found after reading.</summary>
    protected virtual Fault Locate(Fault fault) => fault;

    private int RunGuarded(ParseResult line)
    {
        Terminal.Inputs = FilesRead.Start();
        try
        {
            return Run(line);
        }
        catch (InputException error)
        {
            Terminal.Fail(error.Faults.Select(WithOption).Select(Locate));
        }
        catch (StructureException error)
        {
            var fix = "Look for a stiffness that is zero, or out of all proportion to the others.";
            Terminal.Fail([Locate(new Fault($"{error.Message} {fix}"))]);
        }
        catch (OutOfMemoryException)
        {
            Terminal.Fail([new Fault("this machine has too little memory for the model. Try --threads 1.")]);
        }
        catch (Exception error) when (error is IOException || AtomicFile.IsSizeLimit(error))
        {
            Terminal.Fail([new Fault($"the results could not be written: {error.Message}")]);
        }
        catch (Exception error)
        {
            ReportInternal(error, line.GetValue(trace));
            return ExitCode.InternalError;
        }

        return ExitCode.BadInput;
    }

    private void ReportInternal(Exception error, bool withTrace)
    {
        var advice = withTrace ? "" : $" Run it again with {trace.Name}, and report what that prints.";
        Terminal.Fail([new Fault($"OutriggerFE itself is at fault, and not your input: {error.Message}{advice}")]);
        foreach (var step in withTrace ? error.ToString().Split(Environment.NewLine) : [])
        {
            Terminal.Say(step);
        }
    }

    /// <summary>The library names its arguments; here each is named by the option that gives it.</summary>
    private static Fault WithOption(Fault fault) =>
        (fault.File is null ? fault.Key : null) switch
        {
            KeyOf.Criterion => fault with { Key = "--for" },
            KeyOf.Load => fault with { Key = "--load" },
            KeyOf.Method => fault with { Key = "--method" },
            KeyOf.Heights => fault with { Key = "--at" },
            KeyOf.Parameter => fault with { Key = "--vary" },
            _ => fault,
        };
}
