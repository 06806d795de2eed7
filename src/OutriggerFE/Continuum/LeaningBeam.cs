using OutriggerFE.Buildings;
using OutriggerFE.Units;

namespace OutriggerFE.Continuum;

/// <summary>
/// The restrained beam under its weight. The weight P(x) above a height adds P w′ to the shear V. With T the slope
/// under a shear diagram, and p the factor on the weight:
/// <code>
///   P-delta    w′ = T (V + p P w′)
///   buckling   w′ = λ T (P w′)
/// </code>
/// T P is symmetric in the inner product ∫ P f g, and is positive.
/// </summary>
internal sealed class LeaningBeam(RestrainedBeam beam, Func<Profile> mass, double pDelta)
{
    // Only modes that crowd against the limit in shear need this many shapes, and that limit is found apart.
    private const int MostShapes = 48;

    /// <summary>P at the panels' points.</summary>
    private double[] Weight => field ??= beam.Panels.ToRoof(WeightPerHeight());

    private double[] InnerWeights => field ??= [.. Weight.Select((weight, k) => weight * beam.Panels.Weight(k))];

    /// <summary>The least λ.</summary>
    public double BucklingFactor()
    {
        var most = Math.Min(MostShapes, Weight.Length);
        var bending = Stodola.Lowest(beam, InnerWeights, SlopeUnderWeight, 1, most)[0].Eigenvalue;
        return Math.Min(bending, ShearLimit());
    }

    /// <summary>With P-delta, for a factor under buckling. The solution's shear includes p P w′.</summary>
    public BeamSolution Under(double[] shear)
    {
        var firstOrder = beam.Under(shear);
        if (pDelta == 0)
        {
            return firstOrder;
        }

        var slope = Amplified(firstOrder.Deflection.Slope);
        return beam.Under([.. shear.Select((value, k) => value + pDelta * Weight[k] * slope[k])]);
    }

    /// <summary>Solves (1 − p T P) w′ = T V by conjugate gradients.</summary>
    private double[] Amplified(double[] firstOrder)
    {
        var slope = new double[firstOrder.Length];
        double[] residual = [.. firstOrder];
        double[] direction = [.. firstOrder];
        var size = Inner(residual, residual);
        var wanted = 1e-20 * size;
        for (var step = 0; step < slope.Length && size > wanted; step++)
        {
            double[] image = [.. direction];
            Stodola.AddScaled(-pDelta, SlopeUnderWeight(direction), image);
            var length = size / Inner(direction, image);
            Stodola.AddScaled(length, direction, slope);
            Stodola.AddScaled(-length, image, residual);
            var earlier = size;
            size = Inner(residual, residual);
            var last = direction;
            direction = [.. residual];
            Stodola.AddScaled(size / earlier, last, direction);
        }

        return slope;
    }

    /// <summary>A thin slice cannot bend, so it buckles where P reaches the sum of the shear rigidities.</summary>
    private double ShearLimit()
    {
        if (beam.Stick.CoreGA is not { } core)
        {
            return double.PositiveInfinity;
        }

        var least = double.PositiveInfinity;
        var foot = 0.0;
        for (var panel = 0; panel < beam.Panels.Count; panel++)
        {
            var s = (foot + 1e-9 * beam.Panels.Length(panel)) / beam.Roof;
            least = Math.Min(least, (core.At(s) + (beam.Stick.FrameGA?.At(s) ?? 0)) / beam.Panels.At(Weight, foot));
            foot += beam.Panels.Length(panel);
        }

        return least;
    }

    private double[] WeightPerHeight()
    {
        var profile = mass();
        return Array.ConvertAll(beam.Panels.Points, x => UnitSystem.Gravity * profile.At(x / beam.Roof));
    }

    private double[] SlopeUnderWeight(double[] slope)
    {
        var shear = new double[slope.Length];
        for (var k = 0; k < shear.Length; k++)
        {
            shear[k] = Weight[k] * slope[k];
        }

        return beam.Under(shear).Deflection.Slope;
    }

    private double Inner(double[] first, double[] second)
    {
        var weights = InnerWeights;
        var sum = 0.0;
        for (var k = 0; k < weights.Length; k++)
        {
            sum += weights[k] * first[k] * second[k];
        }

        return sum;
    }
}
