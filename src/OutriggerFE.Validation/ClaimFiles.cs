using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;

namespace OutriggerFE.Validation;

/// <summary>The claims and their recorded results, from a folder like validation/ or else built in.</summary>
internal sealed class ClaimFiles(string? folder)
{
    public const string RecordedName = "recorded.json";

    // A folder written for version 1.0 lacks this file.
    private const string Optional = "solvers.yaml";

    // A paper's claims are of several kinds.
    private static readonly (string Name, ClaimKind? Kind)[] Sources =
    [
        ("theory.yaml", ClaimKind.Theory),
        ("salajegheh.yaml", null),
        ("kamgar.yaml", null),
        ("fallahi.yaml", null),
        ("mohammadnejad.yaml", null),
        ("mirtalaei.yaml", null),
        ("benchmarks.yaml", ClaimKind.Benchmark),
        (Optional, ClaimKind.Solver),
    ];

    public IReadOnlyList<Claim> Claims =>
        [
            .. Sources
                .Where(file => file.Name != Optional || folder is null || File.Exists(PathOf(Optional)))
                .SelectMany(file => ClaimReader.Read(Fields.Of(Read(file.Name), PathOf(file.Name)), file.Kind)),
        ];

    public Dictionary<string, Recorded> Recorded
    {
        get
        {
            try
            {
                using var document = JsonDocument.Parse(Read(RecordedName));
                var entries = document.RootElement.EnumerateObject();
                return entries.ToDictionary(entry => entry.Name, entry => ToRecorded(entry.Value));
            }
            catch (Exception error) when (IsMalformed(error))
            {
                const string Message = "this is not as 'validate --accept' writes it; restore it";
                throw new InputException(Message, file: PathOf(RecordedName));
            }
        }
    }

    /// <summary>Whether a folder holds claims.</summary>
    public static bool AreIn(string folder) =>
        File.Exists(Path.Combine(folder, RecordedName)) && File.Exists(Path.Combine(folder, Sources[0].Name));

    /// <summary>A claim to a line, to seven figures.</summary>
    public static void WriteRecorded(Stream stream, IEnumerable<Finding> findings)
    {
        static string List(double[] values) =>
            $"[{string.Join(", ", values.Select(value => value.ToString("G7", CultureInfo.InvariantCulture)))}]";

        static string Line(string key, Recorded now) =>
            $"  \"{JsonEncodedText.Encode(key, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\": "
            + $"{{\"verdict\": \"{now.Verdict}\", "
            + $"\"paper\": {List(now.Paper)}, \"fe\": {List(now.FE)}, \"also\": {List(now.Also)}}}";

        var lines = findings.Where(f => f.Now is not null).Select(f => Line(f.Claim.Key, f.Now!));
        stream.Write(Encoding.UTF8.GetBytes($"{{\n{string.Join(",\n", lines)}\n}}\n"));
    }

    private static bool IsMalformed(Exception error) =>
        error is JsonException or InvalidOperationException or ArgumentException or KeyNotFoundException
            or FormatException;

    private static Recorded ToRecorded(JsonElement entry)
    {
        double[] Numbers(string name) => [.. entry.GetProperty(name).EnumerateArray().Select(n => n.GetDouble())];

        var verdict = Enum.Parse<Verdict>(entry.GetProperty("verdict").GetString()!);
        return new(verdict, Numbers("paper"), Numbers("fe"), Numbers("also"));
    }

    private string PathOf(string name) => folder is null ? $"validation/{name}" : Path.Combine(folder, name);

    private string Read(string name) =>
        folder is null
            ? Shipped.Text(PathOf(name), typeof(ClaimFiles).Assembly)
            : InputFile.ReadText(PathOf(name), InputLimits.ModelBytes);
}
