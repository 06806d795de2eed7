using System.Reflection;
using System.Runtime.CompilerServices;

namespace OutriggerFE.Cli;

/// <summary>
/// The library's inner loops are marked for full optimisation, and so are not compiled ahead of time. This compiles
/// them on another core while the model is read.
/// </summary>
internal static class EarlyCompiler
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Compile) { IsBackground = true }.Start();
        }
    }

    private static void Compile()
    {
        var types = typeof(Workers).Assembly.GetTypes().Where(type => !type.IsNested);
        foreach (var method in types.SelectMany(type => type.GetMethods(Declared)))
        {
            var isInnerLoop = method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization);
            if (isInnerLoop && !method.ContainsGenericParameters)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
