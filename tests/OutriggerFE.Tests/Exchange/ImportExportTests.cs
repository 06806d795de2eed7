using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Exchange;

/// <summary>Imported models, exported again and solved by the other program.</summary>
public sealed partial class ImportExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The first has ETABS's walls, which OpenSees lacks. The others have hinges, offsets, P-delta and flexible floors.
    [Theory]
    [InlineData("models/etabs-tower.e2k", 0.01)]
    [InlineData("tests/inputs/imports/sap-pd.s2k", 0.001)]
    [InlineData("tests/inputs/imports/sap-endoffset.s2k", 0.001)]
    [InlineData("csi/models/seven-storey.s2k", 0.001)]
    [InlineData("csi/models/concrete-6.$et", 0.001)]
    [InlineData("csi/models/v9-22.e2k", 0.001)]
    public async Task OpenSees_agrees(string file, double tolerance)
    {
        var program = Repository.Program("OpenSees");
        var model = Model(file);
        var script = scratch.Write("job.tcl", Tool.Text("export", model, "--to", "opensees"));

        var theirs = Exported.Numbers(Exported.OpenSeesResult(), await Outside.Run(program, scratch.Folder, script));

        var ours = Tool.Json("analyze", model);
        Close.Relative(theirs[0], Drift(ours), tolerance);
        Close.Relative(theirs[1], ours["frequencies"].Numbers()[0], tolerance);
    }

    [Theory]
    [InlineData("models/etabs-tower.e2k")]
    [InlineData("tests/inputs/imports/sap-endoffset.s2k")]
    [InlineData("csi/models/commercial-5.$et")]
    public async Task CalculiX_agrees(string file)
    {
        var ccx = Repository.Program("ccx");
        var model = Model(file);
        scratch.Write("job.inp", Tool.Text("export", model, "--to", "calculix"));

        await Outside.Run(ccx, scratch.Folder, "job");

        var theirs = Exported.Numbers(CalculixSway(), File.ReadAllText(scratch.PathOf("job.dat")));
        Close.Relative(theirs[0], Drift(Tool.Json("analyze", model)), 1e-5);
    }

    [Theory]
    [InlineData("tests/inputs/imports/sap-endoffset.s2k")]
    [InlineData("csi/models/seven-storey.s2k")]
    [InlineData("csi/models/frame-20.e2k")]
    public void A_SAP2000_file_imports_as_the_same_model(string file)
    {
        var model = Model(file);
        scratch.Write("back.s2k", Tool.Text("export", model, "--to", "sap2000"));

        var back =
            Tool.Json("analyze", scratch.Write("back.yaml", "tower: {import: back.s2k}\nloads: {w: {pattern: w}}"));

        var ours = Tool.Json("analyze", model);
        Close.Relative(Drift(ours), Drift(back), 1e-5);
        Close.All(ours["allFrequencies"].Numbers(), back["allFrequencies"].Numbers(), 1e-5);
    }

    private static double Drift(JsonNode result) => result["loads"]!["w"]!["roofDrift"].Number();

    [GeneratedRegex(@"displacements.*\n\s*\n\s*\d+\s+(\S+)")]
    private static partial Regex CalculixSway();

    private string Model(string file)
    {
        var path = file.StartsWith("csi/", StringComparison.Ordinal) ? Repository.Shared(file) : Repository.File(file);
        return scratch.Write("model.yaml", $"tower: {{import: '{path}'}}\nloads: {{w: {{uniform: 10 kN/m}}}}");
    }
}
