using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Models;

public class ReferenceModelTests
{
    public static TheoryData<string> Names =>
        [
            .. Directory
                .GetFiles(Repository.File("tests/reference"), "*.yaml")
                .Select(path => Path.GetFileName(path)[..^5]),
        ];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_reference_model_opens(string name)
    {
        var building = ModelFile.Load(Repository.File($"tests/reference/{name}.yaml")).Building;

        Assert.Equal(name, building.Name);
        Assert.NotEmpty(building.Loads);
    }
}
