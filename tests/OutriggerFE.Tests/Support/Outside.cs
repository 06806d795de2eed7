using System.Diagnostics;

namespace OutriggerFE.Tests.Support;

/// <summary>Runs the programs that read our files.</summary>
internal static class Outside
{
    /// <summary>The program's standard output. It must end, and with success.</summary>
    public static async Task<string> Run(string program, string folder, params IEnumerable<string> arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        )!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, string.Concat(output));
        return output[0];
    }
}
