using Planing.Models.Theories;
using Planing.Validation.Verification;

namespace Planing.Validation.Tests;

public class VerificationTests
{
    private static readonly List<PrintedValue> Values = PrintedValues.All();

    /// <summary>Every figure that disagrees with its source, as worked apart from this code, to the digits given.</summary>
    private static readonly (string What, double Ours, double Tolerance)[] Shortfalls =
    [
        ("Spray angle", 48.177, 0.0005),
        ("Best lift-drag ratio at A 2", 9.93, 0.005),
        ("Best lift-drag ratio at A 2, with", 9.15, 0.005),
        ("Lift-drag ratio at A 0.5", 7.20, 0.005),
        ("Lift-drag ratio at A 0.5, CL 0.02, with", 6.29, 0.005),
        ("Lift with chines rounded to the larger radius", -6.58, 0.005),
        ("Center of pressure with no wind screen or", -3.331, 0.0005),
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
            Assert.Equal(ours, found.First(value => value.What.StartsWith(what, StringComparison.Ordinal)).Ours, tolerance);
        }
    }

    /// <summary>These, and the figures in the tests below, were worked apart from this code.</summary>
    [Theory]
    [InlineData("Lift with no wind screen,", 0.508)]
    [InlineData("Center of pressure with no wind screen,", 0.863)]
    [InlineData("Lift with no wind screen or", 1.018)]
    [InlineData("Lift-drag ratio with chines rounded to the smaller", 0.126)]
    [InlineData("Lift-drag ratio with chines rounded to the larger", -0.498)]
    public void WhatShufordFindsUnchangedChangesByThisMuch(string what, double percent) => Assert.Equal(percent, Named(what).Ours, 0.0005);

    [Theory]
    [InlineData("Best lift-drag ratio at A 2", "this surface has 7.64")]
    [InlineData("Best lift-drag ratio at A 2, with", "closes 63 %")]
    [InlineData("Mean error of equation 16", "K3 alone has a mean error of -0.004 and a worst of 0.037")]
    public void AnExplanationGivesItsFigures(string what, string words) => Assert.Contains(words, Named(what).Shortfall);

    /// <summary>On a wide foil only the bound vortex is left, so equation 16 takes the same factor twice.</summary>
    [Fact]
    public void K3HoldsK2()
    {
        var trim = Angle.FromDegrees(1e-6);
        Assert.Equal(WadlinChristopherSubmerged.K2(trim, 0.5), WadlinChristopherSubmerged.K3(trim, 1e7, 0.5), 1e-6);
    }

    [Fact]
    public void OurKeelLessChineIsTooLongAtEveryTrim()
    {
        var shuford = new ShufordRows();
        Assert.Equal(73, shuford.OurLengthErrors.Count);
        Assert.Equal(0.1801, shuford.OurLengthErrors.Rms, 0.00005);
        Assert.Equal(0.0620, shuford.SavitskyBrownLengthErrors.Rms, 0.00005);
        Assert.Equal(0.255, shuford.Lengths.Single(series => series is { Deadrise: 20, Trim: 12 }).OursError, 0.0005);
        Assert.All(shuford.Lengths, series => Assert.True(series.Ours > series.Measured.Max()));
    }

    [Fact]
    public void FrictionSeemsNegativeOnFifteenRows()
    {
        var shuford = new ShufordRows();
        Assert.Equal((15, 181), (shuford.NegativeFrictions.Count, shuford.FrictionRows));

        var least = shuford.NegativeFrictions.MinBy(friction => friction.Coefficient)!;
        Assert.Equal("shuford-1a:55", least.Row.Label);
        Assert.Equal(-0.0108, least.Coefficient, 0.00005);
    }

    [Theory]
    [InlineData(1.25, true)]
    [InlineData(0.74, false)]
    [InlineData(double.NaN, false)]
    public void AgreementIsWithinTheToleranceOnEitherSide(double ours, bool agrees) =>
        Assert.Equal(agrees, new PrintedValue("made up", "a figure", 1, ours, 0.25).Agrees);

    private static PrintedValue Named(string what) => Values.First(value => value.What.StartsWith(what, StringComparison.Ordinal));
}
