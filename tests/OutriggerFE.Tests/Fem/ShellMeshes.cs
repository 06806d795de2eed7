using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements.Shells;

namespace OutriggerFE.Tests.Fem;

/// <summary>Meshes of shells for the kernel's tests.</summary>
internal static class ShellMeshes
{
    public static Node[] AddNodes(Structure structure, IEnumerable<Vector3D> points) =>
        [.. points.Select((point, i) => structure.AddNode($"node {i}", point))];

    public static double[] Flatten(IEnumerable<Vector3D> vectors) =>
        [.. vectors.SelectMany(v => new[] { v.X, v.Y, v.Z })];

    /// <summary>A quadrilateral, or the two triangles that make it.</summary>
    public static void AddPanel(Structure structure, Node[] corners, ShellSection section, bool triangles)
    {
        if (triangles)
        {
            structure.Add(new Shell(corners[..3], section));
            structure.Add(new Shell([corners[0], corners[2], corners[3]], section));
        }
        else
        {
            structure.Add(new Shell(corners, section));
        }
    }

    /// <summary>Rows of nodes a step apart, with panels between. The line may end where it began.</summary>
    public static Node[][] Extrude(
        Structure structure,
        Vector3D[] line,
        Vector3D step,
        int count,
        ShellSection section,
        bool triangles = false
    )
    {
        var distinct = line.Distinct().ToArray();
        var rows = new Node[count + 1][];
        for (var row = 0; row <= count; row++)
        {
            rows[row] = AddNodes(structure, distinct.Select(point => point + row * step));
            for (var i = 0; row > 0 && i < line.Length - 1; i++)
            {
                var j = (i + 1) % distinct.Length;
                Node[] corners = [rows[row - 1][i], rows[row - 1][j], rows[row][j], rows[row][i]];
                AddPanel(structure, corners, section, triangles);
            }
        }

        return rows;
    }

    /// <summary>Points along x, evenly spaced.</summary>
    public static Vector3D[] Line(double start, double length, int count) =>
        [.. Enumerable.Range(0, count + 1).Select(i => new Vector3D(start + length * i / count, 0, 0))];

    /// <summary>Fixes the first row, makes each other a rigid floor, and returns the floors' masters.</summary>
    public static Node[] AddFloors(Structure structure, Node[][] rows)
    {
        Array.ForEach(rows[0], node => structure.Fix(node));
        var masters = new List<Node>();
        foreach (var row in rows[1..])
        {
            var master = structure.AddNode("floor", new(0, 0, row[0].Position.Z), Direction.PlaneXY);
            Array.ForEach(row, node => structure.Link(master, node, Direction.PlaneXY));
            masters.Add(master);
        }

        return [.. masters];
    }

    /// <summary>A square core about the origin, four elements to a side.</summary>
    public static Node[][] Box(Structure structure, double side, double storey, int storeys, ShellSection section)
    {
        var face = Line(-side / 2, side, 4)[..4].Select(point => point with { Y = -side / 2 }).ToArray();
        var quarter = face.Select(Vector3D.UnitZ.Cross).ToArray();
        Vector3D[] ring = [.. face, .. quarter, .. face.Select(p => -p), .. quarter.Select(p => -p), face[0]];
        return Extrude(structure, ring, storey * Vector3D.UnitZ, storeys, section);
    }
}
