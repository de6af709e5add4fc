using Planing.Validation.Verification;

namespace Planing.Validation.Tests;

public class VerificationTests
{
    private static readonly List<PrintedValue> Values = PrintedValues.All();

    /// <summary>Every figure that disagrees with its source, as worked apart from this code, to the digits given.</summary>
    private static readonly (string What, double Ours, double Tolerance)[] Shortfalls =
    [
        ("Best lift-drag ratio at A 2", 9.93, 0.005),
        ("Lift-drag ratio at A 0.5", 7.20, 0.005),
        ("Lift with chines rounded to the larger radius", -6.58, 0.005),
        ("Mean error of equation 16", -0.034, 0.0005),
        ("Worst error of equation 16", -0.120, 0.0005),
        ("r at A 1", 0.386, 0.0005),
        ("Running trim of his", 2.242, 0.0005),
        ("Its mean wetted length", 3.439, 0.0005),
        ("Its resistance", 8790, 0.5),
        ("brown-1971 cl_beam at 4°, λ 4", 0.0974, 0.00005),
        ("Lift of 1 ft tabs", 10_159, 0.5),
    ];

    public static TheoryData<string, string> Names
    {
        get
        {
            var names = new TheoryData<string, string>();
            Values.ForEach(value => names.Add(value.Source, value.What));
            return names;
        }
    }

    /// <summary>A shortfall that is mended must lose its excuse, too.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void APrintedValueIsReproducedOrSaysWhyNot(string source, string what)
    {
        var value = Assert.Single(Values, value => (value.Source, value.What) == (source, what));
        Assert.True(value.Agrees == value.Shortfall is null, $"Printed {value.Printed}, ours {value.Ours}; shortfall: {value.Shortfall}");
    }

    [Fact]
    public void AShortfallIsNoLargerOrSmallerThanItIsKnownToBe()
    {
        var found = Values.Where(value => !value.Agrees).ToList();
        Assert.Equal(Shortfalls.Length, found.Count);
        foreach (var (what, ours, tolerance) in Shortfalls)
        {
            Assert.Equal(ours, Assert.Single(found, value => value.What.StartsWith(what, StringComparison.Ordinal)).Ours, tolerance);
        }
    }

    [Theory]
    [InlineData(1.25, true)]
    [InlineData(0.74, false)]
    [InlineData(double.NaN, false)]
    public void AgreementIsWithinTheToleranceOnEitherSide(double ours, bool agrees) =>
        Assert.Equal(agrees, new PrintedValue("made up", "a figure", 1, ours, 0.25).Agrees);
}
