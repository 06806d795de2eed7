using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Imports;

/// <summary>A load pattern's lateral forces, gathered on the floors.</summary>
internal static class PatternForces
{
    /// <summary>
    /// In the file's axes, from the first floor to the roof. A force between two floors is shared as by a simple span.
    /// </summary>
    public static Vector3D[] Of(DrawnModel model, LoadPattern pattern)
    {
        ImportCheck.Objects(model);
        bool IsIn(PatternLoad load) => load.Pattern == pattern.Name;
        var grid = new JointGrid(model);
        var mesher = new AreaMesher(model, grid);
        var frames = model.Frames.Where(frame => frame.Loads.Any(load => load.Pattern == pattern.Name));
        var areas = model.Areas.Where(area => !area.IsOpening && area.Loads.Any(IsIn));
        var loaded = new MeshedObjects(
            grid,
            [.. model.Joints.Where(joint => joint.Loads.Any(IsIn))],
            [.. frames.Select(frame => FramePieces.Of(frame, grid, _ => false))],
            [.. areas.Select(area => AreaElements.Of(area, mesher, grid))]
        );

        var storeys = model.ToStoreys();
        var forces = new Vector3D[model.Levels.Count];
        void Add(Joint joint, Vector3D force)
        {
            var below = joint.Floor == 0
                ? 0
                : Math.Max(0, grid.Points[joint.Point].Drop / storeys.HeightOf(joint.Floor));
            forces[joint.Floor] += (1 - below) * force;
            forces[Math.Max(0, joint.Floor - 1)] += below * force;
        }

        foreach (var axis in (Vector3D[])[Vector3D.UnitX, Vector3D.UnitY])
        {
            foreach (var (joint, amount) in loaded.Loads((name, force) => name == pattern.Name ? force.Dot(axis) : 0))
            {
                Add(joint, amount * axis);
            }
        }

        foreach (var (level, force) in pattern.FloorForces)
        {
            forces[level] += force;
        }

        return forces[1..];
    }
}
