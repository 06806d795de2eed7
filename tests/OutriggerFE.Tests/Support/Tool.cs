using System.Text;
using System.Text.Json.Nodes;
using OutriggerFE.Cli;

namespace OutriggerFE.Tests.Support;

/// <summary>One run of the command line, inside the test's process.</summary>
internal sealed record Tool(int ExitCode, string Output, string Errors)
{
    public static Tool Run(params string[] args)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        var exitCode = Program.Run(args, new Terminal(output, errors));
        if (exitCode == OutriggerFE.Cli.ExitCode.InternalError && !args.Contains("--trace"))
        {
            Assert.Fail(Run([.. args, "--trace"]).Errors);
        }

        return new Tool(exitCode, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>The standard output of a run that must succeed.</summary>
    public static string Text(params string[] args)
    {
        var run = Run(args);
        Assert.True(run.ExitCode == 0, $"{string.Join(' ', args)} exited with {run.ExitCode}: {run.Errors}");
        return run.Output;
    }

    public static JsonNode Json(params string[] args) => JsonNode.Parse(Text([.. args, "--format", "json"]))!;

    /// <summary>The messages of a run that must be refused as bad input, with no results and no stack trace.</summary>
    public static string Refusal(params string[] args)
    {
        var run = Run(args);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.DoesNotContain("Exception", run.Errors);
        return run.Errors;
    }
}

internal static class JsonNumbers
{
    public static double Number(this JsonNode? node) => node!.GetValue<double>();

    public static string[] Strings(this JsonNode? node) =>
        [.. node!.AsArray().Select(item => item!.GetValue<string>())];

    public static double[] Numbers(this JsonNode? node) => [.. node!.AsArray().Select(Number)];
}
