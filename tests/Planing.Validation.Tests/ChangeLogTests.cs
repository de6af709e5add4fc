using Planing.Validation.Drift;

namespace Planing.Validation.Tests;

/// <summary>When two cells differ, and how the differences are summed up. The numbers are exact in binary, so the limits are too.</summary>
[Trait("Part", "Gate")]
public class ChangeLogTests
{
    [Theory]
    [InlineData(3, 4, 0, true)]
    [InlineData(4, 3, 0, true)]
    [InlineData(-4, -3, 0, true)]
    [InlineData(2.99, 4, 0, false)]
    [InlineData(4, 2.99, 0, false)]
    [InlineData(-1, 1, 0, false)]
    [InlineData(0, 0, 0, true)]
    [InlineData(0, 1e-300, 0, false)]
    [InlineData(2, 3, 1, true)]
    [InlineData(1.99, 3, 1, false)]
    [InlineData(1, double.PositiveInfinity, 0, false)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, 0, false)]
    [InlineData(double.NaN, double.NaN, 0, false)]
    public void TheToleranceIsAShareOfTheLargerValue(double was, double now, double offset, bool agree) =>
        Assert.Equal(agree, new ChangeLog(0.25).Agree(was, now, offset));

    [Theory]
    [InlineData("1.0", "1", false)]
    [InlineData("1", "2", true)]
    [InlineData("TRUE", "true", false)]
    [InlineData("false", "true", true)]
    [InlineData("", "0", true)]
    [InlineData("0", "", true)]
    public void CellsAreComparedAsNumbersIfBothAreNumbers(string before, string after, bool differ) =>
        Assert.Equal(differ, new ChangeLog(0.25).Differs(new("", "", before, after)));

    [Fact]
    public void ACellThatIsEmptyOnBothSidesIsNotCounted()
    {
        var log = new ChangeLog(0);
        var differing = log.Compare([new("a", "", "", ""), new("b", "", "1", ""), new("c", "", "", "1"), new("d", "", "1", "1")]);
        Assert.Equal(["b", "c"], differing.Select(cell => cell.Where));
        Assert.Equal(3, log.Compared);
    }

    [Fact]
    public void TheFirstOfTheLargestDifferencesStandsForAll()
    {
        var change = Noted(("", "1"), ("4", "5"), ("4", "2"), ("4", "6"), ("4", "3"), ("1", ""));
        Assert.Equal((6, "4", "2", -0.5), (change.Count, change.Before, change.After, change.Relative));
    }

    [Theory]
    [InlineData("NaN", "1", ChangeKind.NotANumber)]
    [InlineData("1", "Infinity", ChangeKind.NotANumber)]
    [InlineData("", "1", ChangeKind.DataChanged)]
    [InlineData("1", "", ChangeKind.DataChanged)]
    public void ANaNOrAnInfinityIsAKindOfItsOwn(string before, string after, ChangeKind kind) => Assert.Equal(kind, Noted((before, after)).Kind);

    [Theory]
    [InlineData("4", "5", "row 1: 4 → 5 (+25 %)")]
    [InlineData("4", "3", "row 1: 4 → 3 (-25 %)")]
    [InlineData("4", "4", "row 1: 4 → 4 (0 %)")]
    [InlineData("0", "3", "row 1: 0 → 3")]
    [InlineData("", "3", "row 1: none → 3")]
    [InlineData("pure", "", "row 1: pure → none")]
    [InlineData("", "", "row 1")]
    public void AChangeShowsBothValues(string before, string after, string detail) => Assert.Equal(detail, Noted((before, after)).Detail);

    [Theory]
    [InlineData(0, ". No accuracy budget is set.")]
    [InlineData(1, ", and 1 accuracy budget is met.")]
    [InlineData(2, ", and 2 accuracy budgets are met.")]
    public void APassSaysWhatWasChecked(int budgets, string ending) =>
        Assert.Equal($"No drift: 1,200 values agree with the baseline to within 0.001 %{ending}", new DriftFindings([], [], 1e-5, 1200, budgets).Headline);

    [Fact]
    public void AFailureNamesEachKindAndSubjectOnce()
    {
        Change[] changes = [new(ChangeKind.RowAdded, "tank", "", ""), new(ChangeKind.ModelChanged, "cfd", "a", ""), new(ChangeKind.ModelChanged, "cfd", "b", "")];
        Assert.Equal("Drift: row added (tank), model changed (cfd).", new DriftFindings(changes, [], 0, 0, 0).Headline);
    }

    [Fact]
    public void BetterAndWorseScoresAreCounted()
    {
        static string Headline(params double[] after) =>
            new DriftFindings([], [.. after.Select(rms => new AccuracyChange("", "", "", "", 0.5, rms))], 0, 0, 0).AccuracyHeadline;

        Assert.Equal("No RMS error changed.", Headline());
        Assert.Equal("Accuracy got better in 1 and worse in 2 of the scores.", Headline(0.4, 0.6, double.NaN));
    }

    private static Change Noted(params (string Before, string After)[] cells)
    {
        var log = new ChangeLog(0);
        foreach (var (before, after) in cells)
        {
            log.Note(ChangeKind.DataChanged, "tank", new("row 1", "cl_area", before, after));
        }

        return Assert.Single(log.Changes);
    }
}
