using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Reports;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests;

/// <summary>The rules of docs/architecture.md, read from the compiled code. A part is a namespace or a type.</summary>
public class ArchitectureTests
{
    private static readonly Assembly Library = typeof(Building).Assembly;
    private static readonly Assembly Files = typeof(ModelFile).Assembly;
    private static readonly Assembly Reports = typeof(Report).Assembly;
    private static readonly Assembly Validation = Assembly.Load("OutriggerFE.Validation");
    private static readonly Assembly[] Projects = [Library, Files, Reports, Validation, Assembly.Load("outriggerfe")];
    private static readonly Type[] Types = [.. Projects.SelectMany(project => project.GetTypes())];

    [Theory]
    [InlineData("Continuum", "Fem", "Idealisations", "Published", "MethodList", "Analyses")]
    [InlineData("Published", "Fem", "Idealisations", "Continuum", "MethodList", "Analyses")]
    [InlineData("Idealisations", "Continuum", "Published", "MethodList", "Analyses")]
    [InlineData("Methods", "Fem", "Continuum", "Idealisations", "MethodList", "Placement")]
    [InlineData("Buildings", "Fem", "Continuum", "Methods")]
    [InlineData("Placement", "Fem", "Continuum", "Idealisations", "Analyses")]
    [InlineData("Files", "Fem.Equations", "Idealisations.Sticks", "Idealisations.ThreeD", "Idealisations.Walls")]
    public void A_part_uses_none_of(string part, params string[] others) =>
        Assert.DoesNotContain(UsedBy(part), type => others.Any(other => IsIn(type, other)));

    [Fact]
    public void The_kernel_knows_nothing_but_itself() =>
        Assert.DoesNotContain(
            UsedBy("Fem"),
            type => type.Assembly == Library && type.Namespace is not null && !IsIn(type, "Fem")
        );

    [Fact]
    public void The_scan_sees_a_use_inside_a_method_body() =>
        Assert.Contains(typeof(OutriggerFE.Fem.Elements.Flexure), UsedBy("Idealisations"));

    [Fact]
    public void The_library_touches_neither_console_nor_files() =>
        Assert.Empty(UsedBy(Library).Intersect([typeof(Console), typeof(File), typeof(FileStream)]));

    [Fact]
    public void The_library_names_no_option_of_a_command() =>
        Assert.All(OperandsIn(Library).OfType<string>(), text =>
            Assert.DoesNotMatch("--[a-z]", text)
        );

    [Theory]
    [InlineData("Tube")]
    [InlineData("Tower")]
    public void Only_its_own_folder_and_its_reader_know_a_kind_of_structure(string kind)
    {
        // An outrigger carries its members, of whichever kind.
        bool IsOfKind(Type type) => IsIn(type, $"Buildings.{kind}") || IsIn(type, $"Buildings.{kind}s");

        // An imported tower takes typed outriggers, and the tower's stick.
        var users = Types.Where(type => kind != "Tower" || !IsIn(type, "Buildings.Imports"));
        Assert.All(users.Where(type => type.TypesUsed().Any(IsOfKind)), type =>
            Assert.True(IsOfKind(type) || IsIn(type, "Files.Models") || type == typeof(Outrigger), type.FullName)
        );
    }

    [Fact]
    public void Only_the_reader_asks_which_kind_a_lateral_system_is()
    {
        // A `with` expression casts its clone, which asks nothing.
        static bool Asks(Type type) =>
            type.Operands().Zip(type.Operands().Skip(1)).Any(pair =>
                (pair.Second.Code == OpCodes.Isinst || pair.Second.Code == OpCodes.Castclass)
                && pair.Second.Operand is Type kind && kind != type && kind.IsSubclassOf(typeof(LateralSystem))
                && pair.First.Operand is not MethodInfo { Name: "<Clone>$" }
            );

        Assert.Contains(Types, Asks);
        Assert.All(Types.Where(Asks), type => Assert.True(IsIn(type, "Files.Models"), type.FullName));
    }

    [Theory]
    [InlineData("Reports")]
    [InlineData("Validation.Views")]
    public void A_view_can_reach_nothing_that_solves(string part)
    {
        string[] solving =
        [
            "Fem", "Continuum", "Idealisations", "Published", "MethodList", "Analysis", "Methods.Method",
            "Methods.Solver", "Analyses.PreparedMethod", "Analyses.SweepPass", "Placement.Search", "Placement.Sweep",
            "Earthquakes.History", "Earthquakes.EarthquakeSolver", "Earthquakes.ModalModel", "Validation.Audit",
        ];
        Assert.DoesNotContain(UsedBy(part), type => solving.Any(other => IsIn(type, other)));
    }

    [Fact]
    public void Files_builds_no_finite_elements() =>
        Assert.DoesNotContain(OperandsIn(Files), operand =>
            operand is ConstructorInfo { DeclaringType: { } made }
            && (made == typeof(OutriggerFE.Fem.Structure) || made.IsSubclassOf(typeof(OutriggerFE.Fem.Element)))
        );

    [Fact]
    public void A_project_opens_its_internals_only_to_those_that_use_them() =>
        Assert.All(Projects, project =>
        {
            var friends =
                project.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);
            var users = Projects.Where(other =>
                other != project
                    && UsedBy(other).Any(t => t.Assembly == project && !t.IsVisible)
            );
            Assert.Equal(
                users.Select(user => user.GetName().Name).Order(),
                friends.Except(["OutriggerFE.Tests", "OutriggerFE.Benchmarks"]).Order()
            );
        });

    private static bool IsIn(Type type, string part) =>
        $"{type.FullName?.Replace('+', '.')}.".StartsWith($"OutriggerFE.{part}.", StringComparison.Ordinal);

    private static IEnumerable<object> OperandsIn(Assembly project) =>
        project.GetTypes().SelectMany(type => type.Operands()).Select(use => use.Operand);

    private static IEnumerable<Type> UsedBy(Assembly project) => project.GetTypes().SelectMany(t => t.TypesUsed());

    private static HashSet<Type> UsedBy(string part)
    {
        var types = Array.FindAll(Types, type => IsIn(type, part));
        Assert.NotEmpty(types);

        // A vector and a set of directions hold no mechanics, and any part may use them.
        Type[] geometry = [typeof(OutriggerFE.Fem.Vector3D), typeof(OutriggerFE.Fem.Direction)];
        return [.. types.SelectMany(type => type.TypesUsed()).Except(geometry)];
    }
}
