using System.CommandLine;
using OutriggerFE.Cli.Options;
using OutriggerFE.Earthquakes;
using OutriggerFE.Files.Records;
using OutriggerFE.Reports.Output;
using OutriggerFE.Units;
using OutriggerFE.Validation;
using OutriggerFE.Validation.Views;

namespace OutriggerFE.Cli.Commands;

internal sealed class ValidateCommand : ToolCommand
{
    private const string OwnFolder = "validation";

    private readonly Option<string> record;
    private readonly Option<string> claims;
    private readonly Option<bool> accept;
    private readonly OutputOptions output;

    public ValidateCommand(Terminal terminal)
        : base(
            "validate",
            "Recomputes the papers' claims and the benchmarks. Exits with 1 if any is no longer as recorded.",
            terminal
        )
    {
        record = this.AddOption<string>(
            "--record",
            "FILE",
            "El Centro 1940 in Chopra's version, for the claims that need it."
        );
        claims = this.AddOption<string>(
            "--claims",
            "DIR",
            $"A folder of claims, whose REPORT.md is then rewritten. Default: ./{OwnFolder} if it holds claims, "
                + "or else those built in."
        );
        accept = this.AddOption<bool>(
            "--accept",
            null,
            "Records this run's verdicts and values in that folder, as those that later runs must give."
        );
        output = new(this);
    }

    protected override int Run(ParseResult line)
    {
        var folder = line.GetValue(claims) ?? (ClaimFiles.AreIn(OwnFolder) ? OwnFolder : null);
        if (line.GetValue(accept) && folder is null)
        {
            throw new InputException(
                "the built-in claims cannot be changed. Name a folder with --claims.",
                accept.Name
            );
        }

        var files = new ClaimFiles(folder);
        var elCentro = line.GetValue(record) is { } path ? ElCentro(path) : null;
        using var destination = output.Open(line, Terminal);
        var findings = Audit.Run(files.Claims, files.Recorded, elCentro, Terminal);
        if (line.GetValue(accept))
        {
            findings = Array.ConvertAll(findings, finding => finding with { Recorded = finding.Now });
            AtomicFile.Write(Path.Combine(folder!, ClaimFiles.RecordedName), stream =>
                ClaimFiles.WriteRecorded(stream, findings)
            );
        }

        var view = new ValidateView(findings) { Studies = destination.HasReport ? DesignCharts.Solve() : [] };
        destination.Show(view);
        if (folder is not null)
        {
            AtomicFile.Write(Path.Combine(folder, ValidateView.ReportName), view.WriteReport);
        }

        var changed = Array.FindAll(findings, finding => finding.HasChanged);
        Array.ForEach(changed, finding => Terminal.Say($"no longer as recorded: {finding.Claim.Key}"));
        return changed.Length > 0 ? ExitCode.CheckFailed : ExitCode.Done;
    }

    // The other processings of the same shaking give other peaks.
    private GroundMotion ElCentro(string path) =>
        RecordFile.Read(path, null, null) is var motion
        && Math.Abs(motion.Step - 0.02) < 1e-9
        && Math.Abs(motion.Peak / UnitSystem.Gravity - 0.3188) < 1e-3
            ? motion
            : throw new InputException(
                "the recorded results are for Chopra's El Centro (0.02 s, peak 0.319 g). For any other record, "
                    + "run 'history' on Mohammadnejad's tube.",
                record.Name,
                path
            );
}
