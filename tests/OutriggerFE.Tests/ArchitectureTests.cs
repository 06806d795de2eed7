using System.Reflection;
using System.Reflection.Emit;
using OutriggerFE.Buildings;

namespace OutriggerFE.Tests;

/// <summary>
/// A cross-check is worth what the independence of its two sides is worth. These read the compiled code.
/// </summary>
public class ArchitectureTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly Assembly Library = typeof(Building).Assembly;
    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    [Theory]
    [InlineData("Continuum", "Fem", "Idealisations", "Published", "MethodList")]
    [InlineData("Published", "Fem", "Idealisations", "Continuum", "MethodList")]
    [InlineData("Idealisations", "Continuum", "Published", "MethodList")]
    [InlineData("Methods", "Fem", "Continuum", "Idealisations", "MethodList")]
    [InlineData("Buildings", "Fem", "Continuum", "Methods")]
    public void A_part_uses_none_of(string part, params string[] others) =>
        Assert.DoesNotContain(UsedBy(part), type => others.Any(other => IsIn(type, other)));

    [Fact]
    public void The_kernel_knows_nothing_but_itself() =>
        Assert.DoesNotContain(UsedBy("Fem"), type =>
            type.Namespace?.StartsWith("OutriggerFE", StringComparison.Ordinal) == true && !IsIn(type, "Fem")
        );

    [Fact]
    public void The_scan_sees_a_use_inside_a_method_body() =>
        Assert.Contains(typeof(OutriggerFE.Fem.Elements.Flexure), UsedBy("Idealisations"));

    [Fact]
    public void The_library_touches_neither_console_nor_files() =>
        Assert.DoesNotContain(UsedBy(""), type =>
            type == typeof(Console) || type == typeof(File) || type == typeof(FileStream)
        );

    private static bool IsIn(Type type, string part) =>
        type.FullName?.StartsWith($"OutriggerFE.{part}", StringComparison.Ordinal) == true;

    private static HashSet<Type> UsedBy(string part)
    {
        var types = Library.GetTypes().Where(type => IsIn(type, part)).ToArray();
        Assert.NotEmpty(types);
        return
        [
            .. types
                .SelectMany(type => type.GetMembers(Declared).SelectMany(Mentions).Append(type.BaseType))
                .OfType<Type>()
                .SelectMany(Parts),
        ];
    }

    private static IEnumerable<Type> Parts(Type type) =>
        type.HasElementType ? Parts(type.GetElementType()!)
        : type.IsConstructedGenericType
            ? [type.GetGenericTypeDefinition(), .. type.GenericTypeArguments.SelectMany(Parts)]
        : type.IsGenericParameter ? []
        : [type];

    private static IEnumerable<Type?> Mentions(MemberInfo member) =>
        member switch
        {
            FieldInfo field => [field.FieldType],
            MethodBase method =>
            [
                (method as MethodInfo)?.ReturnType,
                .. method.GetParameters().Select(p => p.ParameterType),
                .. InBody(method),
            ],
            _ => [],
        };

    private static IEnumerable<Type?> InBody(MethodBase method)
    {
        var il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < il.Length;)
        {
            var code = Codes[il[at] == 0xFE ? (short)(0xFE00 | il[at + 1]) : il[at]];
            at += code.Size;
            if (
                code.OperandType
                is OperandType.InlineField
                    or OperandType.InlineMethod
                    or OperandType.InlineType
                    or OperandType.InlineTok
            )
            {
                var used = method.Module.ResolveMember(
                    BitConverter.ToInt32(il, at),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null
                );
                yield return used as Type ?? used!.DeclaringType;
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, at),
                _ => 4,
            };
        }
    }
}
