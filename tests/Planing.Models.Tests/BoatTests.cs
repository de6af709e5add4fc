using static Planing.Models.Tests.Boats;
using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

/// <summary>What a boat may be, and the flags on its balance.</summary>
public class BoatTests
{
    private static readonly IModel Savitsky = ModelCatalog.Get("savitsky");
    private static readonly Boat Launch = Of(0.5, 15, 2) with { Length = 10 };

    [Fact]
    public void ABoatIsInSeaWaterAndDrivenAlongItsKeelByDefault()
    {
        var boat = new Boat(1000, 1, Section.Flat, 2, 0);
        Assert.Equal((1026, 1.189e-6, 0.0004), (boat.Density, boat.Viscosity, boat.Allowance));
        Assert.True(
            boat is { Length: null, TowHeight: 0, ThrustAngle.Degrees: 0, HorizontalThrust: false, ForcesThroughCenter: false, Spray: false }
        );
    }

    [Theory]
    [InlineData("Weight", 0)]
    [InlineData("Weight", double.PositiveInfinity)]
    [InlineData("Beam", double.NaN)]
    [InlineData("Lcg", 0)]
    [InlineData("Lcg", 10)]
    [InlineData("Vcg", -0.1)]
    [InlineData("Vcg", double.PositiveInfinity)]
    [InlineData("Length", 4)]
    [InlineData("Length", double.PositiveInfinity)]
    [InlineData("TowHeight", double.NaN)]
    [InlineData("ThrustAngle", -46)]
    [InlineData("Density", 0)]
    [InlineData("Viscosity", -1)]
    [InlineData("Allowance", -0.001)]
    [InlineData("Section", 0)]
    public void AnImpossibleValueIsRefusedByName(string name, double value) =>
        Assert.Throws<ArgumentOutOfRangeException>(
            name,
            () =>
                name switch
                {
                    "Weight" => Launch with { Weight = value },
                    "Beam" => Launch with { Beam = value },
                    "Lcg" => Launch with { Lcg = value },
                    "Vcg" => Launch with { Vcg = value },
                    "Length" => Launch with { Length = value },
                    "TowHeight" => Launch with { TowHeight = value },
                    "ThrustAngle" => Launch with { ThrustAngle = Angle.FromDegrees(value) },
                    "Density" => Launch with { Density = value },
                    "Viscosity" => Launch with { Viscosity = value },
                    "Allowance" => Launch with { Allowance = value },
                    _ => Launch with { Section = new() { Planform = Planform.Triangular } },
                }
        );

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AnImpossibleSpeedIsRefused(double value) =>
        Assert.Throws<ArgumentOutOfRangeException>("speed", () => Balance.Solve(Savitsky, Launch, value));

    [Fact]
    public void AValueJustInsideItsLimitIsTaken()
    {
        var boat = Launch with { Lcg = 9.99, ThrustAngle = Angle.FromDegrees(45), Allowance = 0 };
        Assert.Equal((9.99, 45, 0), (boat.Lcg, boat.ThrustAngle.Degrees, boat.Allowance));
    }

    [Fact]
    public void WhatIsMissingIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("boat", () => Balance.Solve(Savitsky, default, 10));
        Assert.Throws<ArgumentNullException>(() => Balance.Solve(null!, Launch, 10));
        Assert.Throws<ArgumentNullException>(() => Launch with { Section = null! });
    }

    /// <summary>Fridsma's row A runs at 4.385° and λ 3.754, so its keel is 3.754 + tan 20°/(2π·tan 4.385°) = 4.509 beams.</summary>
    [Theory]
    [InlineData(4.52, BoatFlags.None)]
    [InlineData(4.50, BoatFlags.BowWet)]
    [InlineData(null, BoatFlags.None)]
    public void TheBowIsWetWhenTheKeelIsLongerThanTheHull(double? beams, BoatFlags bow)
    {
        // CV² is 7.08, below the 13.1 that would clear the sides; x is 0.293, where the porpoising limit is 10.1°.
        var result = Balance.Solve(Savitsky, Fridsmas.Boat with { Length = beams * Fridsmas.Boat.Beam }, Fridsmas.Speed);
        Assert.Equal(bow | BoatFlags.SidesWet, result.Flags);
    }

    /// <summary>At 5° and β 20° the chines wet from λ 0.662. At λ 3 the sides are clear from CV √(2.33437/0.261467) = 2.98797.</summary>
    [Theory]
    [InlineData(3, 2.9878, BoatFlags.SidesWet)]
    [InlineData(3, 2.9881, BoatFlags.None)]
    [InlineData(0.67, 3, BoatFlags.None)]
    [InlineData(0.66, 3, BoatFlags.ChinesDry)]
    public void SidesAndChinesAreFlaggedAtTheirLimits(double length, double cv, BoatFlags flags) =>
        Assert.Equal(flags, RunningLimits.Wetting(At(5, length, 20), cv, null));

    [Theory]
    [InlineData(0, 0.2, 3.819)]
    [InlineData(10, 0.2, 4.9782)]
    [InlineData(20, 0.2, 5.785)]
    [InlineData(2.5, 0.2, 4.1088)]
    [InlineData(15, 0.2, 5.3816)]
    [InlineData(0, 0.13, 0.93955)]
    [InlineData(20, 0.30, 10.476)]
    [InlineData(10, 0.129, null)]
    [InlineData(10, 0.301, null)]
    [InlineData(20.1, 0.2, null)]
    public void ThePorpoisingLimitFollowsDayAndHaag(double deadrise, double x, double? limit) =>
        Assert.Equal(limit ?? double.NaN, RunningLimits.PorpoisingTrim(deadrise, x) ?? double.NaN, 1e-9);

    /// <summary>At CΔ 0.64 and CV 4, x is 0.2, and the limit at β 10° is 4.98°.</summary>
    [Theory]
    [InlineData(1.4, 4, BoatFlags.None)]
    [InlineData(1.0, 4, BoatFlags.MayPorpoise)]
    [InlineData(1.4, 7, BoatFlags.PorpoisingUnknown)]
    public void ACenterOfGravityFarAftMayPorpoise(double lcg, double cv, BoatFlags flags)
    {
        var boat = Of(0.64, 10, lcg);
        var result = Balance.Solve(Savitsky, boat, SpeedAt(boat, cv));
        Assert.Equal(flags, result.Flags);
        Assert.Equal(flags == BoatFlags.MayPorpoise, result.Trim.Degrees > 4.98);
    }
}
