using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>
/// How a slab holds an outrigger's joints to the core, by formula. The slab is taken as a ring that is held at its
/// inner radius a and free at its outer one b, with one stiffness k in every direction. A unit force at the radius r
/// then moves a point at r′ ≥ r, an angle φ further round, by Green's function of that ring:
/// <code>
///   2πk u = ln(r/a) + Σ (r/r′)ⁿ (1 − (a/r)²ⁿ) (1 + (r′/b)²ⁿ) cos nφ / n (1 + (a/b)²ⁿ)
/// </code>
/// k = 2Et/(3 − ν)(1 + ν) gives the logarithm of Kelvin's point load in plane stress.
/// </summary>
internal sealed class SlabSprings
{
    // A force on one joint of a mesh acts as if spread over this share of an element's side (Peaceman 1978).
    private const double Spread = 0.2;

    private readonly Model3D model;
    private readonly Floor floor;
    private readonly PlanXY[] core;
    private readonly PlanXY centre;
    private readonly double inner;
    private readonly double outer;

    /// <param name="model">The tower.</param>
    /// <param name="floor">One with a slab.</param>
    /// <param name="core">The points of its core.</param>
    public SlabSprings(Model3D model, Floor floor, PlanXY[] core)
    {
        this.model = model;
        this.floor = floor;
        var (least, most) = Box.Around([.. core.Select(at => at.At(0))], 0);
        this.core = FloorOutline.Rectangle(PlanXY.Under(least), PlanXY.Under(most)).Rings[0];
        centre = PlanXY.Under(0.5 * (least + most));

        // The circle that holds a sheet as a rectangle does, to 15 %, and the one that leaves the slab its area.
        inner = 0.295 * (most.X - least.X + most.Y - least.Y);
        var area = floor.Outline.Area - (most.X - least.X) * (most.Y - least.Y);
        outer = Math.Sqrt(inner * inner + Math.Max(area, 0.1 * floor.Outline.Area) / Math.PI);
    }

    /// <summary>The forces on some joints of the floor, per unit of their displacements in one direction.</summary>
    public Matrix<double> Stiffness(Joint[] joints)
    {
        var (thickness, (e, g, _), behaviour) = floor.Slab!;
        var poisson = e / (2 * g) - 1;
        var k = 2 * e * behaviour.Membrane.Along * thickness / ((3 - poisson) * (1 + poisson));
        var places = Array.ConvertAll(joints, OnRing);
        var flexibility =
            Matrix<double>.Build.Dense(joints.Length, joints.Length, (i, j) => Green(places[i], places[j]));
        return Math.Tau * k * flexibility.Inverse();
    }

    /// <summary>
    /// What a column adds to a slab's spring k, where an outrigger so many storeys deep pushes it one way at its top
    /// and the other at its bottom. It is a continuous beam on such a spring at every floor, solved wave by wave.
    /// </summary>
    public static double OfColumn(double ei, double ga, double height, int storeys, double k)
    {
        const int Waves = 64;
        var shear = 12 * ei / (ga * height * height);
        double Flexibility(int wave)
        {
            var q = Math.PI * (wave + 0.5) / Waves;
            var bend = 1 - Math.Cos(q);
            var column = 12 * ei / Math.Pow(height, 3) * bend * bend / (3 - bend + shear * bend / 2);
            return (1 - Math.Cos(storeys * q)) / (k + column);
        }

        return 1 / Enumerable.Range(0, Waves).Average(Flexibility) - k;
    }

    /// <summary>A joint keeps its bearing, and its share of the way from the core to the slab's edge.</summary>
    private (double Radius, double Angle) OnRing(Joint joint)
    {
        var at = PlanXY.Under(model.Position(joint));
        var toCore = core.Select((corner, i) => at.DistanceTo(corner, core[(i + 1) % 4])).Min();
        var toEdge = floor.Outline.Surrounds(at) ? at.DistanceTo(floor.Outline.NearestOnEdge(at)) : 0;
        var share = Math.Max(toCore / (toCore + toEdge + PlanXY.Tolerance), 0.01);
        return (double.Lerp(inner, outer, share), Math.Atan2(at.Y - centre.Y, at.X - centre.X));
    }

    private double Green((double Radius, double Angle) one, (double Radius, double Angle) other)
    {
        var r = Math.Min(one.Radius, other.Radius);
        var far = Math.Max(one.Radius, other.Radius);

        // Spreading the force damps the short waves. The trace keeps two joints in one place apart.
        var damping = Spread * floor.ElementSize / outer;
        var sum = Math.Log(r / inner) + (one == other ? 1e-6 : 0);
        for (var n = 1; n < 8 / damping; n++)
        {
            var radial = Math.Pow(r / far, n) * (1 - Math.Pow(inner / r, 2 * n)) * (1 + Math.Pow(far / outer, 2 * n));
            var wave = Math.Exp(-n * damping) * Math.Cos(n * (one.Angle - other.Angle));
            sum += radial * wave / (n * (1 + Math.Pow(inner / outer, 2 * n)));
        }

        return sum;
    }
}
