using BenchmarkDotNet.Running;
using OutriggerFE.Benchmarks;

if (args is ["process", var tool, var record, .. var rest] && rest.Length <= 1)
{
    using var comparison = new WholeProcess(tool, record, rest.FirstOrDefault());
    comparison.Write(Console.Out);
}
else if (args is ["process", ..])
{
    Console.Error.WriteLine("Give the paths: process OUTRIGGERFE RECORD [OPENSEES]");
    return 2;
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(OnePlacement).Assembly).Run(args);
}

return 0;
