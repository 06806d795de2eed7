using OutriggerFE.Files.Text;

namespace OutriggerFE.Tests.Files.Text;

public class SpellingTests
{
    [Theory]
    [InlineData("Höhe", "hohe")]
    [InlineData("Ho\u0308he", "hohe")]
    [InlineData("Výška ÉTAGE", "vyskaetage")]
    [InlineData("ｗｉｎｄ ２", "wind2")]
    [InlineData("Story_Высота α", "storeyвысотаα")]
    public void A_name_is_folded_to_its_plain_letters(string name, string folded) =>
        Assert.Equal(folded, Spelling.Fold(name));
}
