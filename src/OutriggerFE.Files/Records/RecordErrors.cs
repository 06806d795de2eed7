using OutriggerFE.Buildings;
using static System.FormattableString;

namespace OutriggerFE.Files.Records;

/// <summary>The refusals that several formats share.</summary>
internal static class RecordErrors
{
    private const string KnownFormats =
        "PEER AT2, ESM, K-NET, CSMIP V1 and V2, COSMOS, USGS SMC, BHRC V1, GeoNet V1A and V2A, Taiwan's CWB, "
        + "and columns of numbers in text, CSV or xlsx";

    public static InputException UnknownFormat(string reason, string path, int? line = null) =>
        new(
            $"this is not a known format of record ({reason}); the known formats are {KnownFormats}",
            file: path,
            line: line
        );

    public static InputException Spectrum(string path, int? line) =>
        new("this is a response spectrum, not a record; give ground accelerations against time", null, path, line);

    /// <summary>For a file of velocities or displacements. The word may be cut short, as in "Veloc".</summary>
    public static InputException OtherMotion(string word, string path, int? line) =>
        new(
            $"this is a {(word is ['v' or 'V', ..] ? "velocity" : "displacement")} record; "
                + "give the file of accelerations, such as PEER's AT2",
            file: path,
            line: line
        );

    public static InputException WrongCount(Stated<double> stated, int found, string path) =>
        new(
            Invariant($"the header gives a count of {stated.Value} points, but the file has {found}; ")
                + "it may have been cut short or edited, so get it again or correct the header",
            file: path,
            line: stated.Line
        );

    public static InputException TooShort(string path, int? line = null) =>
        new("a record needs at least two points", file: path, line: line);

    public static InputException TooLong(string path) =>
        new($"the record has more points than the limit of {InputLimits.RecordPoints}; cut it or resample it",
            file: path);
}
