using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

/// <summary>Symmetry is found in the mesh, however the building was described.</summary>
public class MirrorTests
{
    private const string Columns = "column: [[4, 3], [-4, 3], [-4, -3], [4, -3]]";

    [Theory]
    [InlineData($"{{{Columns}, section: {{width: 0.6, depth: 0.8}}}}", true)]
    [InlineData($"{{{Columns}, section: {{width: 0.6, depth: 0.8}}, angle: 90}}", true)]
    [InlineData($"{{{Columns}, section: {{width: 0.6, depth: 0.8}}, angle: 30}}", false)]
    [InlineData($"{{{Columns}, section: {{diameter: 1}}}}, {{column: [1, 0], section: {{diameter: 1}}}}", false)]
    [InlineData($"{{{Columns}, section: {{diameter: 1}}}}, {{brace: [[4, 3], [4, -3]], area: 0.01}}", false)]
    [InlineData($"{{{Columns}, section: {{diameter: 1}}}}, {{wall: [[0, 3], [0, -3]], thickness: 0.3}}", true)]
    public void A_plan_typed_in_full_is_symmetric_only_if_each_member_has_its_image(string members, bool isSymmetric)
    {
        var building = ModelFile.Parse(
            $$$"""
            units: N-m
            storeys: {count: 3, height: 4}
            tower:
              materials: {concrete: {E: 30 GPa, poisson: 0.2, density: 0}}
              floors: {depth: 10, width: 8, mass: 800}
              members: [{{{members}}}]
            """
        ).Building;

        Assert.Equal(isSymmetric, building.As3D()!.IsSymmetric);
    }

    // Two towers on one podium also sway against each other, which moves no floor as a whole.
    [Theory]
    [InlineData("tests/reference/imported-tower.e2k")]
    [InlineData("csi/models/twin-towers.$2k")]
    public void A_symmetric_import_has_the_modes_of_the_whole_model(string file)
    {
        var path = file.StartsWith("csi/", StringComparison.Ordinal) ? Repository.Shared(file) : Repository.File(file);
        using var scratch = new Scratch();
        var model = scratch.Write("model.yaml", $"tower: {{import: '{path}'}}");

        Assert.True(ModelFile.Load(model).Building.As3D()!.IsSymmetric);
        Close.All(
            Tool.Json("analyze", model, "--direct")["allFrequencies"].Numbers(),
            Tool.Json("analyze", model)["allFrequencies"].Numbers(),
            1e-7
        );
    }
}
