namespace Planing.Validation.Tests;

/// <summary>Folders with something in them that 1.1.0 passed over. The rows are stand-ins, for these tests only.</summary>
public sealed class StoredFolderTests : IDisposable
{
    private const string Descriptor = """
        { "format_version": 1, "deadrise_deg": 20, "beam": "0.25 m", "density": "1000 kg/m3", "viscosity": "1e-6 m2/s", "weight": "10 kg", "lcg": "480 mm" }
        """;

    private const string Plain = "speed [m/s],drag [N]\n4,16\n6,19";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("speed [m/s],drag [N],Trim change (deg)\n4,16,5\n6,19,4", "there is no static trim")]
    [InlineData("speed [m/s],drag [N],Dynamic trim (deg)\n4,16,5\n6,19,porpoised", "is not a number")]
    [InlineData("speed [m/s],drag [N],Total mass\n4,16,10\n6,19,11", "has no unit")]
    [InlineData("speed [m/s],drag [N],Static trim (deg)\n4,16,1.5\n6,19", "ignored 'Static trim (deg)'")]
    [InlineData("speed [m/s],drag [N],note\n4,16,a,\n6,19,b,", "may be a row name")]
    [InlineData("speed [m/s],drag [N]\n# mass 10 kg\n4,16\n# mass 12 kg\n6,19", "'mass' on line 2 is not used")]
    [InlineData($"# LOA 0.3 m, VCG 60 mm\n{Plain}", "'VCG' on line 1 is not used")]
    public void OneKeepsItsRowsAndSaysWhatIsNotUsed(string table, string words)
    {
        var dataset = Load(table);
        Assert.Equal(Load(Plain).Hash, dataset.Hash);
        Assert.Contains(dataset.Table.Warnings.Concat(dataset.Table.Notes), message => message.ForTool.Contains(words));
    }

    [Fact]
    public void ParticularsThatItNeedsAreRead() => Assert.Equal(2, Load("# speed 4 m/s\ntrim_deg,drag [N]\n6,16\n6.1,16.2").RowCount);

    private Dataset Load(string table)
    {
        _folder.Write("dataset.json", Descriptor);
        _folder.Write("measurements.csv", table);
        return Dataset.Load(_folder.Root);
    }
}
