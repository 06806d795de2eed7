using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Studies;

/// <summary>One of the papers' pure numbers, and how a building is changed to have a given value of it.</summary>
/// <param name="Name">In commands.</param>
/// <param name="Symbol">In tables and plots; it may be typed too.</param>
/// <param name="Change">The building with that value. All else stays, at the base.</param>
internal sealed record Dimensionless(string Name, string Symbol, Func<Building, double, Building> Change)
{
    /// <summary>The name of the count of free outriggers.</summary>
    public const string Count = "outriggers";

    /// <summary>
    /// In the order in which they are applied: the core's shape first, as the others refer to its base.
    /// </summary>
    public static IReadOnlyList<Dimensionless> All { get; } =
    [
        new(Count, "Outriggers", WithCount),
        OfStick("lambda", "λ", (model, lambda) => WithCore(model, Profile.Power(CoreEI(model), lambda, 1))),
        OfStick("taper", "βH", WithTaper),
        OfStick("step", "Step x/H", (model, step) => WithStep(model, step, model.Stick.CoreEI.At(1))),
        OfStick("gamma-fallahi", "γ", (model, gamma) => WithStep(model, StepOf(model), (1 - gamma) * CoreEI(model))),
        OfStick("gamma-kamgar", "γ", (model, gamma) => WithKappa(model, gamma / 2)),
        OfStick("kappa", "κ", WithKappa),
        OfStick("omega", "ω", WithOmega),
        OfStick("belt-C", "C", WithBelt),
        OfStick("alpha", "α", WithAlpha),
        OfStick("period", "Bare period (s)", WithPeriod),
    ];

    /// <summary>
    /// Null for a name that is none of these. Two papers use γ: it is Fallahi's where the core has a step.
    /// </summary>
    public static Dimensionless?[] Named(Building building, IEnumerable<string> names)
    {
        var hasStep = StepOf(building.AsStick()) is not null || names.Any(name => Named(name, true)?.Name == "step");
        return [.. names.Select(name => Named(name, hasStep))];
    }

    /// <summary>A building with these values of the named numbers.</summary>
    public static Building Set(Building building, params IEnumerable<(string Name, double Value)> values)
    {
        foreach (var number in All)
        {
            foreach (var (_, value) in values.Where(given => given.Name == number.Name))
            {
                building = number.Change(building, value);
            }
        }

        return building;
    }

    private static Dimensionless? Named(string name, bool hasStep) =>
        name.ToLowerInvariant() switch
        {
            "gamma" or "γ" => Named(hasStep ? "gamma-fallahi" : "gamma-kamgar", hasStep),
            "beltc" or "belt.c" => Named("belt-C", hasStep),
            "step-height" => Named("step", hasStep),
            _ => All.FirstOrDefault(number =>
                number.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                || number.Symbol.Equals(name, StringComparison.OrdinalIgnoreCase)
            ),
        };

    private static Dimensionless OfStick(string name, string symbol, Func<StickModel, double, Building> change) =>
        new(name, symbol, (building, value) => change(
            building.AsStick() ?? throw Lacks(name, $"a stick. In a {building.System.Kind}, vary one of its own keys"),
            value
        ));

    private static InputException Lacks(string name, string what) => new($"{name} needs {what}.", KeyOf.Parameter);

    private static double CoreEI(StickModel model) => model.Stick.CoreEI.At(0);

    private static double? StepOf(StickModel? model) =>
        model?.Stick.CoreEI is StepProfile { Tops: [var top, _] } ? top : null;

    private static Columns ColumnsOf(StickModel model, string name) =>
        model.Stick.Columns ?? throw Lacks(name, "columns");

    private static Building With(StickModel model, Stick stick) => model.Building with { System = stick };

    private static Building WithCore(StickModel model, Profile core) =>
        With(model, model.Stick with { CoreEI = core, Wall = null });

    // The free outriggers are replaced by so many like the first of them.
    private static Building WithCount(Building building, double count)
    {
        var pattern = building.Outriggers.FirstOrDefault(outrigger => outrigger.IsFree)
            ?? throw Lacks("outriggers", "a free outrigger to copy");
        if (!double.IsInteger(count) || count is < 0 or > InputLimits.Outriggers)
        {
            throw Lacks("outriggers", $"whole numbers from 0 to {InputLimits.Outriggers}");
        }

        if (count != building.FreeCount && building.AsStick()?.Stick.Profiles.Any(p => p.MovesWithOutriggers) == true)
        {
            throw Lacks("outriggers", "properties that suit any count, and zones have a value for each. Use steps");
        }

        var fixedOnes = building.Outriggers.Where(outrigger => !outrigger.IsFree);
        return building with { Outriggers = [.. Enumerable.Repeat(pattern, (int)count), .. fixedOnes] };
    }

    private static Building WithTaper(StickModel model, double taper)
    {
        var core = model.Stick.CoreEI;
        var columns = ColumnsOf(model, "taper");
        if (core is not PowerProfile && columns.EA is not PowerProfile)
        {
            throw Lacks("taper", "a power profile for the core or the columns, whose exponent it keeps");
        }

        Profile Tapered(Profile profile) => profile is PowerProfile power ? power with { Taper = taper } : profile;
        return With(
            model,
            model.Stick with { CoreEI = Tapered(core), Columns = columns with { EA = Tapered(columns.EA) } }
        );
    }

    private static Building WithStep(StickModel model, double? step, double upper)
    {
        var at = step ?? throw Lacks("Fallahi's γ", "a core with one step, or step as the other parameter");
        return WithCore(model, Profile.Steps((at, CoreEI(model)), (1, upper)));
    }

    // α = H √(GA/EI). A negative one gives a negative GA, which the checks then refuse.
    private static Building WithAlpha(StickModel model, double alpha)
    {
        var racking = alpha * Math.Abs(alpha) * CoreEI(model) / (model.Height * model.Height);
        return With(model, model.Stick with { FrameGA = alpha == 0 ? null : Profile.Constant(racking) });
    }

    // A bare uniform cantilever has ω = 1.8751² √(EI/m H⁴).
    private static Building WithPeriod(StickModel model, double period)
    {
        const double Root = 1.875104068711961;
        if (model.Stick is not { Mass: { } mass, FloorMasses: null } || period <= 0)
        {
            throw Lacks("period", "a mass per height, and values greater than zero");
        }

        var wanted = CoreEI(model) * Math.Pow(period * Root * Root / (Math.Tau * model.Height * model.Height), 2);
        return With(model, model.Stick with { Mass = mass.Scaled(wanted / mass.At(0)) });
    }

    // κ = EA d² / 2EI.
    private static Building WithKappa(StickModel model, double kappa)
    {
        var columns = ColumnsOf(model, "kappa");
        var factor = 2 * kappa * CoreEI(model) / (columns.EA.At(0) * columns.Distance * columns.Distance);
        return With(model, model.Stick with { Columns = columns with { EA = columns.EA.Scaled(factor) } });
    }

    // Mirtalaei's equation 13: ω = 2 l³ EI / (3 d² H EI_arm), and 0 is a rigid arm.
    private static Building WithOmega(StickModel model, double omega)
    {
        var d = ColumnsOf(model, "omega").Distance;
        Arm Flexible(double l) =>
            new(2 * Math.Pow(l, 3) * CoreEI(model) / (3 * Math.Pow(d, 2) * model.Height * omega)) { Length = l };
        return WithEach(model, o => o with { Arm = omega == 0 ? null : Flexible(o.Arm?.Length ?? d / 2) });
    }

    // Mirtalaei's equation 29: C = 6 EI / (K l³). K is that of one column of the full height, so that C stays put.
    private static Building WithBelt(StickModel model, double c)
    {
        if (ColumnsOf(model, "belt-C") is not { Count: { } count, Spacing: { } spacing, EA: var ea })
        {
            throw Lacks("belt-C", "columns.count and columns.spacing");
        }

        var rigidity = c * ea.At(0) / (count * model.Height) * Math.Pow(spacing, 3) / 6;
        return WithEach(model, outrigger => outrigger with { BeltEI = rigidity });
    }

    private static Building WithEach(StickModel model, Func<Outrigger, Outrigger> change) =>
        model.Building with { Outriggers = [.. model.Outriggers.Select(o => o.Spring is null ? change(o) : o)] };
}
