using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Modes;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>A mode of a mesh, the direction that has most of its kinetic energy, and that direction's share.</summary>
internal sealed record Mode3D(Mode Mode, Mesh3D Mesh, Direction Direction, double Purity)
{
    /// <summary>A mode with less of its kinetic energy than this in one direction is coupled.</summary>
    public const double Pure = 0.999;

    public static Direction[] Directions { get; } = [Direction.Ux, Direction.Uy, Direction.Rz];

    /// <summary>By kinetic energy, as a high mode can have next to no mass ratio in its own direction.</summary>
    public static Mode3D Classify(Mode mode, Mesh3D mesh, FloorInertia[] floors)
    {
        var shape = mode.Shape;
        var energies = new double[Directions.Length];
        foreach (var ((mass, x, y, rotary), master) in floors.Zip(mesh.Masters.Skip(1)))
        {
            var twist = shape[master[Direction.Rz]];
            energies[0] += mass * Math.Pow(shape[master[Direction.Ux]] - (y - master.Position.Y) * twist, 2);
            energies[1] += mass * Math.Pow(shape[master[Direction.Uy]] + (x - master.Position.X) * twist, 2);
            energies[2] += rotary * twist * twist;
        }

        return new(mode, mesh, Directions[Array.IndexOf(energies, energies.Max())], energies.Max() / energies.Sum());
    }

    /// <summary>Its direction is named in the user's axes.</summary>
    public ModeShape Describe()
    {
        if (Direction == Direction.None)
        {
            return new ModeShape(Mode.Frequency, "stretch", new double[Mesh.Masters.Length], 0, Mode.Residual);
        }

        string[] names = Mesh.Model.IsTurned ? ["y", "x", "torsion"] : ["x", "y", "torsion"];
        var shape = ModeShape.Normalised(Array.ConvertAll(Mesh.Masters, floor => Mode.Shape[floor[Direction]]));
        var name = names[Array.IndexOf(Directions, Direction)];
        return new ModeShape(Mode.Frequency, name, shape, Mode.MassRatio(Direction), Mode.Residual);
    }
}
