using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Files.Results;
using OutriggerFE.Reports.Views.Analyze;

namespace OutriggerFE.Cli.Options;

/// <summary>Checks an imported model against the results of the program that it came from, before any search.</summary>
internal static class ImportAgainst
{
    public const string Help = "For an imported model: its .LOG, or its period and mass tables. May be repeated.";

    /// <summary>Whether a file holds the periods or masses of one run, and not a row for each placement.</summary>
    public static bool Takes(Building building, string path) =>
        ImportAgreement.AppliesTo(building)
        && ResultFile.Read(path).Tables
            .Any(table => ModeReader.HoldsModes(table) || MassTableReader.HoldsMasses(table));

    /// <summary>Null if there are no files.</summary>
    public static RunDifferencesPart? Check(string[] paths, ModelFile file, PreparedMethod prepared, Terminal terminal)
    {
        if (paths.Length == 0)
        {
            return null;
        }

        return ImportAgreement.AppliesTo(file.Building)
            ? Check(AgainstOptions.Read(paths, new RunChoices(), file, terminal), prepared, terminal)
            : throw new InputException("this is for an imported model; use analyze or compare.", AgainstOptions.Name);
    }

    public static RunDifferencesPart Check(OutsideRun theirs, PreparedMethod prepared, Terminal terminal)
    {
        var differences = ImportAgreement.Of(prepared, theirs);
        var part = new RunDifferencesPart(prepared.Building, differences);
        terminal.Note(part.Finding);
        var doubts = ImportAgreement.Warnings(differences).Concat(differences.Mistakes);
        terminal.Warn(doubts.Select(doubt => new Fault(doubt, AgainstOptions.Name)));
        return part;
    }
}
