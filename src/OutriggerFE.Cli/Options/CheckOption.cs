using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Cli.Options;

/// <summary>Whether a building that breaks its limits makes the command fail.</summary>
internal sealed class CheckOption(Command command, Terminal terminal, string failure)
{
    public const string LeadFails = "the placement for the first criterion breaks a limit of the model";

    private readonly Option<bool> check = command.AddOption<bool>("--check", null, $"Exits with 1 if {failure}.");

    public bool IsGiven(ParseResult line) => line.GetValue(check);

    /// <summary>Says so if none of the methods can judge the limits, and refuses a check that cannot be made.</summary>
    public void Prepare(ParseResult line, Building building, params IReadOnlyList<Method> methods)
    {
        if (building.Limits.Count == 0)
        {
            Refuse(line, "the model has no limits to check. Add, say, 'limits: [{drift: H/500}]'.");
        }
        else if (methods.All(method => method.Supported(building, [Verdict.Goal]) is []))
        {
            var reason = methods[0].IsFormula
                ? "a paper's formula knows nothing of limits."
                : methods[0].OutOfScope(building) ?? methods[0].OutOfScope(building, Verdict.Goal);
            Skip(line, $"the limits are out of scope for {methods[0].Name}: {reason}");
        }
    }

    /// <summary>Says why the limits are not checked; as an error, if that was asked for.</summary>
    public void Skip(ParseResult line, string reason)
    {
        Refuse(line, reason);
        terminal.Note(reason);
    }

    public int ExitCodeFor(ParseResult line, Verdict? verdict)
    {
        if (!IsGiven(line) || verdict is { Passes: true })
        {
            return ExitCode.Done;
        }

        if (verdict is null)
        {
            throw new InputException("no method gave both the first criterion and the limits.", check.Name);
        }

        terminal.Say($"check failed: {VerdictPart.WhatGoverns(verdict)}");
        return ExitCode.CheckFailed;
    }

    private void Refuse(ParseResult line, string reason)
    {
        if (IsGiven(line))
        {
            throw new InputException(reason, check.Name);
        }
    }
}
