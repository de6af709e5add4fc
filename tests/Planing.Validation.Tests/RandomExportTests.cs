using CsCheck;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>A known table, written in random combinations of the forms that programs export, gives the same rows or a clear error.</summary>
public class RandomExportTests
{
    private const int Cases = 600;

    [Fact]
    public void ItGivesTheSameRowsOrAClearError()
    {
        var read = 0;
        Gen.Int.Select(seed => new RandomExport(new Random(seed)))
            .ForAll(
                export =>
                {
                    try
                    {
                        AssertClean(Data(export.File, Flat with { Beam = "0.1m", Density = "1000kg/m3" }, new ReadOptions { Columns = export.Mapping }));
                        read++;
                    }
                    catch (InputException error)
                    {
                        Assert.Matches(@"^runs\.\w+[,:] .+\. [A-Z].+\.", error.CommandLineMessage);
                    }
                },
                Cases
            );

        // Refusing everything would pass too.
        Assert.InRange(read, 0.9 * Cases, Cases);
    }
}
