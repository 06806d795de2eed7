using BenchmarkDotNet.Running;
using OutriggerFE.Benchmarks;

if (args is ["process", var tool, var record, var etabs, .. var rest] && rest.Length <= 1)
{
    using var comparison = new WholeProcess(tool, record, etabs, rest.FirstOrDefault());
    comparison.WriteJobs(Console.Out);
    comparison.WriteRaces(Console.Out);
}
else if (args is ["process", ..])
{
    Console.Error.WriteLine("Give the paths: process OUTRIGGERFE RECORD CONCRETE-30 [OPENSEES]");
    return 2;
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(OnePlacement).Assembly).Run(args);
}

return 0;
