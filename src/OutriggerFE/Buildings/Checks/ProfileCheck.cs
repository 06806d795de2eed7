using static System.FormattableString;

namespace OutriggerFE.Buildings.Checks;

/// <summary>Checks that a profile covers the height, and stays positive and within bounds.</summary>
/// <param name="check">Takes the faults.</param>
/// <param name="outriggers">How many there are; null where zones are not allowed.</param>
internal sealed class ProfileCheck(Checklist check, int? outriggers)
{
    private const int Samples = 16;

    /// <summary>Passes if the profile is left out.</summary>
    public bool Run(string key, Profile? profile, Magnitude size)
    {
        if (profile is null || !IsWellFormed(key, profile, size))
        {
            return profile is null;
        }

        var values = Sample(profile, profile).Select(pair => pair.First).ToArray();
        var (least, most) = (values.Min(), values.Max());
        var tooWide = Invariant($"this varies by more than the limit of {InputLimits.ProfileRatio:0e0} times");
        return check.Require(most <= InputLimits.ProfileRatio * (1 + 1e-9) * least, key, $"{tooWide}; check its units")
            && check.Sized(key, least, size)
            && check.Sized(key, most, size);
    }

    /// <summary>Two valid profiles' values at even heights and on both sides of each step, in every zone.</summary>
    public IEnumerable<(double First, double Second)> Sample(Profile first, Profile second)
    {
        var zones = first.MovesWithOutriggers || second.MovesWithOutriggers ? outriggers!.Value + 1 : 1;
        for (var zone = 0; zone < zones; zone++)
        {
            // Any zone may reach any height.
            var a = first.InZone(zone);
            var b = second.InZone(zone);
            for (var i = 0; i <= Samples; i++)
            {
                yield return (a.At((double)i / Samples), b.At((double)i / Samples));
            }

            foreach (var s in a.Breaks.Concat(b.Breaks))
            {
                yield return (a.At(s), b.At(s));
                yield return (a.At(Math.BitIncrement(s)), b.At(Math.BitIncrement(s)));
            }
        }
    }

    private bool IsWellFormed(string key, Profile profile, Magnitude size) =>
        profile switch
        {
            StepProfile { Tops: [1], Values: [var value] } => check.Positive(key, value, size),
            StepProfile steps => Steps($"{key}.steps", steps, size),
            PowerProfile power => Power(key, power, size),
            ZoneProfile zones => Zones($"{key}.zones", zones.Values, size),
            ProductProfile product => IsWellFormed(key, product.First, Magnitude.Stiffness)
                && IsWellFormed(key, product.Second, Magnitude.Stiffness),
            _ => true,
        };

    private bool Steps(string key, StepProfile steps, Magnitude size)
    {
        var tops = steps.Tops;
        var sound = check.Require(tops.Length > 0, key, "there are no steps; give at least one, up to the roof");
        for (var i = 0; i < tops.Length; i++)
        {
            var to = $"{key}[{i + 1}].to";
            var fallsBack = tops[i] <= (i == 0 ? 0 : tops[i - 1]);
            var missesRoof = i + 1 == tops.Length && Math.Abs(tops[i] - 1) > 1e-12;
            sound &= check.Positive($"{key}[{i + 1}].value", steps.Values[i], size);
            sound &= check.IsNumber(to, tops[i])
                && check.Require(!fallsBack, to, "this is not above the step before; list steps from the base up")
                && check.Require(!missesRoof, to, "the last step must end at the roof; write 'to: roof'");
        }

        return sound;
    }

    private bool Power(string key, PowerProfile power, Magnitude size)
    {
        var fix = "keep its value at the roof above zero, or its taper above -1";
        return check.Positive(key, power.Base, size, " at the base")
            && check.IsNumber(key, power.Taper)
            && check.Require(power.Taper > -1, key, $"this reaches zero within the height; {fix}")
            && check.Within($"{key}.power.exponent", power.Exponent, -InputLimits.Exponent, InputLimits.Exponent)
            && check.Require(double.IsFinite(power.Taper), key, "its taper must be finite");
    }

    private bool Zones(string key, double[] values, Magnitude size)
    {
        var miscount = $"{values.Length} given, but {outriggers + 1} needed: one under each outrigger and one on top";
        var sound = outriggers is null
            ? check.Fail(key, "in 3D, sections cannot move with its outriggers; use steps")
            : check.Require(values.Length == outriggers + 1, key, miscount);
        for (var i = 0; i < values.Length; i++)
        {
            sound &= check.Positive($"{key}[{i + 1}]", values[i], size);
        }

        return sound;
    }
}
