using OutriggerFE.Buildings;

namespace OutriggerFE.Studies;

/// <summary>One of the papers' pure numbers, and how a stick is changed to have a given value of it.</summary>
/// <param name="Name">As typed after --vary.</param>
/// <param name="Symbol">In tables and plots; it may be typed too.</param>
/// <param name="Change">The stick with that value. All else stays, at the base.</param>
internal sealed record Dimensionless(string Name, string Symbol, Func<Building, double, Building> Change)
{
    /// <summary>
    /// In the order in which they are applied: the core's shape first, as the others refer to its base.
    /// </summary>
    public static IReadOnlyList<Dimensionless> All { get; } =
    [
        new("outriggers", "Outriggers", WithCount),
        new("lambda", "λ", (b, lambda) => WithCore(b, Profile.Power(CoreEI(b), lambda, 1))),
        new("taper", "βH", WithTaper),
        new("step", "Step x/H", (b, step) => WithStep(b, step, b.Stick.CoreEI.At(1))),
        new("gamma-fallahi", "γ", (b, gamma) => WithStep(b, null, (1 - gamma) * CoreEI(b))),
        new("gamma-kamgar", "γ", (b, gamma) => WithKappa(b, gamma / 2)),
        new("kappa", "κ", WithKappa),
        new("omega", "ω", WithOmega),
        new("belt-C", "C", WithBelt),
        new("alpha", "α", (b, alpha) =>
            b with
            {
                System = b.Stick with
                {
                    FrameGA =
                        alpha == 0
                            ? null
                            : Profile.Constant(alpha * Math.Abs(alpha) * CoreEI(b) / (b.Height * b.Height)),
                },
            }
        ),
    ];

    /// <summary>Null if the name is none of these. Two papers use γ; a core with a step means Fallahi's.</summary>
    public static Dimensionless? Named(string name, bool hasStep) =>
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

    /// <summary>A building with these values of the named numbers.</summary>
    public static Building Set(Building building, params IEnumerable<(string Name, double Value)> values) =>
        All.Join(values, number => number.Name, value => value.Name, (number, value) => (number, value.Value))
            .Aggregate(building, (changed, next) =>
                changed.System is Stick || next.number.Name == "outriggers"
                    ? next.number.Change(changed, next.Value)
                    : throw Lacks(next.number.Name, "a stick. In a tube, vary a key such as tube.beams.depth")
            );

    private static double CoreEI(Building building) => building.Stick.CoreEI.At(0);

    private static Columns ColumnsOf(Building building, string name) =>
        building.Stick.Columns ?? throw Lacks(name, "columns");

    private static InputException Lacks(string name, string what) => new($"{name} needs {what}.", "--vary");

    private static Building WithCore(Building building, Profile core) =>
        building with
        {
            System = building.Stick with { CoreEI = core, Wall = null },
        };

    // The free outriggers are replaced by so many like the first of them.
    private static Building WithCount(Building building, double count)
    {
        var pattern = building.Outriggers.FirstOrDefault(outrigger => outrigger.IsFree)
            ?? throw Lacks("outriggers", "a free outrigger to copy");
        return double.IsInteger(count) && count is >= 0 and <= Limits.Outriggers
            ? building with
            {
                Outriggers =
                [
                    .. Enumerable.Repeat(pattern, (int)count),
                    .. building.Outriggers.Where(outrigger => !outrigger.IsFree),
                ],
            }
            : throw Lacks("outriggers", $"whole numbers from 0 to {Limits.Outriggers}");
    }

    private static Building WithTaper(Building building, double taper)
    {
        Profile Tapered(Profile profile) => profile is PowerProfile power ? power with { Taper = taper } : profile;

        var (stick, columns) = (building.Stick, ColumnsOf(building, "taper"));
        return stick.CoreEI is PowerProfile || columns.EA is PowerProfile
            ? building with
            {
                System = stick with
                {
                    CoreEI = Tapered(stick.CoreEI),
                    Columns = columns with { EA = Tapered(columns.EA) },
                },
            }
            : throw Lacks("taper", "a power profile for the core or the columns, whose exponent it keeps");
    }

    private static Building WithStep(Building building, double? step, double upper)
    {
        var at = step
            ?? (
                building.Stick.CoreEI is StepProfile { Tops: [var top, _] }
                    ? top
                    : throw Lacks("Fallahi's γ", "a core with one step, or --vary step")
            );
        return WithCore(building, Profile.Steps((at, CoreEI(building)), (1, upper)));
    }

    // κ = EA d² / 2EI.
    private static Building WithKappa(Building building, double kappa)
    {
        var columns = ColumnsOf(building, "kappa");
        var factor = 2 * kappa * CoreEI(building) / (columns.EA.At(0) * columns.Distance * columns.Distance);
        return building with
        {
            System = building.Stick with { Columns = columns with { EA = columns.EA.Scaled(factor) } },
        };
    }

    // Mirtalaei's equation 13: ω = 2 l³ EI / (3 d² H EI_arm), and 0 is a rigid arm.
    private static Building WithOmega(Building building, double omega)
    {
        var columns = ColumnsOf(building, "omega");
        Arm Flexible(double length) =>
            new(
                2
                    * Math.Pow(length, 3)
                    * CoreEI(building)
                    / (3 * Math.Pow(columns.Distance, 2) * building.Height * omega)
            )
            {
                Length = length,
            };

        return WithEach(building, outrigger =>
            outrigger with
            {
                Arm = omega == 0 ? null : Flexible(outrigger.Arm?.Length ?? columns.Distance / 2),
            }
        );
    }

    // Mirtalaei's equation 29: C = 6 EI / (K l³). K is taken for one column of the full height,
    // so that C does not move.
    private static Building WithBelt(Building building, double c) =>
        ColumnsOf(building, "belt-C") is { Count: { } count, Spacing: { } spacing } columns
            ? WithEach(building, outrigger =>
                outrigger with
                {
                    BeltEI = c * columns.EA.At(0) / (count * building.Height) * Math.Pow(spacing, 3) / 6,
                }
            )
            : throw Lacks("belt-C", "columns.count and columns.spacing");

    private static Building WithEach(Building building, Func<Outrigger, Outrigger> change) =>
        building with
        {
            Outriggers =
            [
                .. building.Outriggers.Select(outrigger => outrigger.Spring is null ? change(outrigger) : outrigger),
            ],
        };
}
