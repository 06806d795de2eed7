using System.Text;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Text;

public class InputFileTests
{
    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\r")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\r\r\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void Any_encoding_and_line_end_gives_the_same_model(int codePage, bool marked, string lineEnd)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = "name: Tour Élysée – süd\n" + Sample.Stick.Replace("EI: 2e10", "EI:\u00A02×10^10 kN·m²");
        byte[] mark = marked ? encoding.GetPreamble() : [];
        File.WriteAllBytes(scratch.PathOf("m.yaml"), [.. mark, .. encoding.GetBytes(text.Replace("\n", lineEnd))]);

        var model = ModelFile.Load(scratch.PathOf("m.yaml"));

        Assert.Equal(text, model.Text);
        Assert.Empty(model.Warnings);
        Assert.Equal("Tour Élysée – süd", model.Building.Name);
        Assert.Equal(2e13, model.Building.Stick.CoreEI.Uniform);
    }

    [Fact]
    public void One_pasted_legacy_byte_does_not_garble_UTF_8() =>
        Assert.Equal("kN·m² é", OutriggerFE.Files.Text.Decoding.Decode([.. "kN·m² "u8, 0xE9], "m.yaml").Text);

    [Fact]
    public void What_is_not_a_model_file_is_named_for_what_it_is()
    {
        using var scratch = new Scratch();

        Sample.Refused("no such file", () => ModelFile.Load(scratch.PathOf("none.yaml")));
        Sample.Refused("folder", () => ModelFile.Load(scratch.Folder));
        Sample.Refused("not the name of a file", () => ModelFile.Load(""));
        Sample.Refused("empty", () => ModelFile.Load(scratch.Write("empty.yaml", "# nothing\n")));
        Sample.Refused("not a model", () => ModelFile.Load(Sample.Frozen("storeys.csv")));
        Sample.Refused("not a text file", () => ModelFile.Load(Sample.Frozen("storeys.xlsx")));
        Sample.Refused("limit of 1 MB", () =>
            ModelFile.Load(scratch.Write("big.yaml", new('#', InputLimits.ModelBytes + 1)))
        );
    }
}
