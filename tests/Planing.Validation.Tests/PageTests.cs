using Planing.Validation.Reporting;

namespace Planing.Validation.Tests;

public class PageTests
{
    [Theory]
    [InlineData("2.5 % on 170 rows", "2.5~% on 170 rows")]
    [InlineData("4.1 kN and 63 kW at 30 kn.", "4.1~kN and 63~kW at 30~kn.")]
    [InlineData("920 lb, 85 hp, 7.2 ft and 35 mph", "920~lb, 85~hp, 7.2~ft and 35~mph")]
    [InlineData("1025 kg/m³, 1.19E-06 m²/s, 3 m² and 12 m/s", "1025~kg/m³, 1.19E-06~m²/s, 3~m² and 12~m/s")]
    [InlineData("3 models, 2 to 4 tanks", "3 models, 2 to 4 tanks")]
    public void ANumberStaysOnOneLineWithItsUnit(string text, string bound)
    {
        var page = new Page("a.md").Add($"{text}").Bullets([$"{text}"]).Table(["A"], [[text]]);
        Assert.Equal($"{bound}\n\n- {bound}\n\n| A |\n|---|\n| {bound} |\n", page.Text.Replace('\u00a0', '~'));
    }

    [Fact]
    public void ACommandKeepsItsPlainSpaces() => Assert.Equal("    --speed \"30 kn\"\n", new Page("a.md").Code("--speed \"30 kn\"").Text);
}
