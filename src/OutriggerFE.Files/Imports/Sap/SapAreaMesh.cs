using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>One area's row of AREA AUTO MESH ASSIGNMENTS.</summary>
internal sealed class SapAreaMesh(SapTables tables, SapRecord row, JointObject[] corners)
{
    /// <summary>Unless it is told to, SAP2000 does not divide an area, even at the floors that it passes.</summary>
    public static AreaMesh Whole { get; } = new() { Divisions = (1, 1) };

    /// <param name="added">Gets the new joints that take restraints or a diaphragm from the corners.</param>
    public AreaMesh Read(List<JointObject> added)
    {
        if (row.IsOneOf("MeshType", "None"))
        {
            return Whole;
        }

        var size = row.Flag("SubMesh") ? Size("SubMeshSize") : null;
        var isRegular = row.Find("Number1") is not null || row.Find("Max1") is not null;
        if (corners.Length == 4 && isRegular)
        {
            var divisions = (First: Count(0, size), Second: Count(1, size));
            if (divisions.First * divisions.Second + added.Count > InputLimits.ImportJoints)
            {
                throw row.Refuse($"this is over the limit of {InputLimits.ImportJoints} joints; use a coarser mesh");
            }

            AddSupports((int)divisions.First, (int)divisions.Second, added);
            return new AreaMesh { Divisions = ((int)divisions.First, (int)divisions.Second) };
        }

        var sides = corners.Zip([.. corners[1..], corners[0]]);
        if (row.Flag("SuppEdge") && sides.Any(side => (side.First.Restraints & side.Second.Restraints) != 0))
        {
            throw row.Refuse("restraints along the edge of this mesh are not modelled; divide the area in SAP2000");
        }

        tables.Note(row, "the area is cut at the members that meet it, which is not quite SAP2000's own mesh");
        var byNumber = row.Find("Number1") is null ? (double?)null : Side(0) / row.Positive("Number1");
        double?[] sizes = [size, byNumber, Size("Max1"), Size("Max2"), Size("GenMaxSize")];
        return new AreaMesh { CutsAtMembers = true, Size = sizes.Min() };
    }

    private double? Size(string key) => row.NotNegative(key) is > 0 and var size ? size * tables.Length : null;

    private double Side(int from) => (corners[(from + 1) % corners.Length].Position - corners[from].Position).Length;

    /// <summary>The number of elements along the first side (0) or the second (1).</summary>
    private double Count(int side, double? subMesh)
    {
        var length = Math.Max(Side(side), Side(side + 2));
        static double Pieces(double whole, double? size) => Math.Max(1, Math.Ceiling(whole / size - 1e-6 ?? 1));
        var byNumber = row.Find("Max1") is null
            || (row.Find("Number1") is not null
                && row.Text("MeshType").StartsWith("Num", StringComparison.OrdinalIgnoreCase));
        var count = byNumber ? Math.Ceiling(row.Positive($"Number{side + 1}")) : Pieces(length, Size($"Max{side + 1}"));
        return count * Pieces(length / count, subMesh);
    }

    /// <summary>
    /// A new joint takes what the ends of its edge have in common, or else what all the corners have.
    /// </summary>
    private void AddSupports(int first, int second, List<JointObject> added)
    {
        var onEdges = row.Flag("SuppEdge");
        var onFace = row.Flag("SuppFace");
        for (var i = 0; i <= first; i++)
        {
            for (var j = 0; j <= second; j++)
            {
                var s = (double)i / first;
                var t = (double)j / second;
                double[] weights = [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t];
                var givers = corners.Where((_, corner) => weights[corner] > 0).ToArray();
                var restraints = givers.Aggregate(Direction.All, (common, giver) => common & giver.Restraints);
                var diaphragm = givers.DistinctBy(giver => giver.Diaphragm).Count() == 1 ? givers[0].Diaphragm : null;
                var takes = (givers.Length == 2 && onEdges) || (givers.Length == 4 && onFace);
                if (takes && (restraints != Direction.None || diaphragm is not null))
                {
                    var at = corners.Zip(weights, (corner, weight) => weight * corner.Position)
                        .Aggregate((a, b) => a + b);
                    var joint = new JointObject($"area {row.Text("Area")}", row.Line, at);
                    added.Add(joint with { Restraints = restraints, Diaphragm = diaphragm });
                }
            }
        }
    }
}
