using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

/// <summary>
/// Every run of tests/reference, whose answers come from another program, to the tolerances of its README.
/// </summary>
public class ReferenceTests
{
    public static TheoryData<string, int, string> Runs
    {
        get
        {
            TheoryData<string, int, string> runs = [];
            foreach (
                var name in Directory
                    .GetFiles(Repository.File("tests/reference"), "*.json")
                    .Select(Path.GetFileNameWithoutExtension)
                    .Order()
            )
            {
                foreach (var (index, run) in Read(name!).Index())
                {
                    var args = Args(run!);
                    runs.Add(name!, index, "as given");

                    // With fixed springs alone, spring and frame are one model.
                    if (
                        args.Contains("fine")
                        && (!args.Contains("spring") || name!.StartsWith("alpha", StringComparison.Ordinal))
                    )
                    {
                        runs.Add(name!, index, "continuum");
                    }

                    // The slabs have too many unknowns for a quick direct run, and smaller ones are checked elsewhere.
                    if (
                        !args.Contains("fine") && !name!.StartsWith("slab", StringComparison.Ordinal)
                            && (index == 0 || (name != "tube-40" && run!["within"] is null))
                    )
                    {
                        runs.Add(name!, index, "direct");
                    }
                }
            }

            return runs;
        }
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_reference_run_is_reproduced(string name, int index, string route)
    {
        var run = Read(name)[index]!;
        List<string> args =
        [
            .. Args(run).Select(arg => arg.EndsWith(".csv", StringComparison.Ordinal) ? Record(arg) : arg),
        ];
        args.Insert(1, Repository.File($"tests/reference/{name}.yaml"));
        if (route == "continuum" && args.IndexOf("--method") is >= 0 and var at)
        {
            args.RemoveRange(at, 2);
        }

        args.AddRange(
            route switch
            {
                "continuum" => ["--method", "continuum"],
                "direct" => ["--direct"],
                _ => [],
            }
        );
        Contains(run["result"], Tool.Json([.. args]), args, path => Claimed(name, path) ?? run["within"]?.Number());
    }

    // The manual claims more of the towers with walls than the reference asks.
    private static double? Claimed(string name, string path) =>
        name is "belt-tower" or "core-tower" or "core-tower-2" ? (path.Contains("Drift") ? 0.002 : 0.003) : null;

    private static string Record(string name) =>
        name == "pulse.csv" ? Repository.File("tests/records/pulse.csv") : Repository.Shared($"records/{name}");

    private static JsonArray Read(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.File($"tests/reference/{name}.json")))!.AsArray();

    private static string[] Args(JsonNode run) => [.. run["args"]!.AsArray().Select(arg => arg!.GetValue<string>())];

    private static void Contains(JsonNode? expected, JsonNode? actual, List<string> args, Func<string, double?> within)
    {
        switch (expected)
        {
            case JsonObject properties:
                Assert.All(properties, property => Contains(property.Value, actual![property.Key], args, within));
                break;
            case JsonArray items:
                // A reference may list only the lowest of the modes.
                var isWhole = !items.GetPath().EndsWith("allFrequencies", StringComparison.Ordinal);
                Assert.Equal(
                    items.Count,
                    isWhole ? actual!.AsArray().Count : Math.Min(items.Count, actual!.AsArray().Count)
                );
                Assert.All(items, (item, i) => Contains(item, actual[i], args, within));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                var path = value.GetPath();
                var fine = args.Contains("fine");
                var relative = within(path) ?? (args[0], fine, path) switch
                {
                    ("history", _, _) => 5e-3,
                    (_, false, _) => 1e-6,
                    (_, _, "$.frequencies[1]" or "$.frequencies[2]") => 1e-4,
                    _ => 1e-5,
                };
                Close.Absolute(
                    number,
                    actual.Number(),
                    args[0] == "optimize" && path.Contains("placement") ? 1e-4 : relative * Math.Abs(number),
                    path
                );
                break;
            default:
                Assert.Equal(expected?.ToJsonString(), actual?.ToJsonString());
                break;
        }
    }
}
