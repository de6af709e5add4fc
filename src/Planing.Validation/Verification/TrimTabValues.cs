namespace Planing.Validation.Verification;

/// <summary>Savitsky and Brown's worked example of trim tabs.</summary>
internal static class TrimTabValues
{
    private const string Source = "Savitsky and Brown 1976";

    public static IEnumerable<PrintedValue> All()
    {
        const double foot = Units.Foot,
            speed = 42.9 * foot;

        // Our copy of the example has no height of the center of gravity, so all forces are taken through it.
        // Nor does it state the roughness allowance or the viscosity. We take none, and that of sea water at 15 °C.
        var boat = new Boat(186_000 * Units.Pound, 24 * foot, Section.Vee(Angle.FromDegrees(15)), 34 * foot, 0)
        {
            Density = 2 * Units.SlugPerCubicFoot,
            ForcesThroughCenter = true,
            Allowance = 0,
        };
        var tabs = new TrimTabs(foot, boat.Beam, Angle.FromDegrees(5));
        var savitsky = ModelCatalog.Get("savitsky");
        var (bare, tabbed) = (Balance.Solve(savitsky, boat, speed), Balance.Solve(savitsky, boat with { Tabs = tabs }, speed));
        var lift = tabs.LiftOnBeam(boat.Beam) * boat.Density * Math.Pow(speed * boat.Beam, 2) / 2;
        yield return new(Source, "Lift of 1 ft tabs at 5° on their 186,000 lb boat at 42.9 ft/s, in lb", 10_100, lift / Units.Pound, 50)
        {
            Shortfall = "Their equation gives ours, which is 0.6 % more. The printed figure seems to be cut short, not rounded.",
        };
        yield return new(Source, "Its trim with the tabs, in degrees", 2.9, tabbed.Trim.Degrees, 0.05);
        yield return new(Source, "Its mean wetted length with them, in beams", 3.2, tabbed.LengthBeam, 0.05);
        yield return new(Source, "Its trim without them, in degrees", 3.6, bare.Trim.Degrees, 0.05);
        yield return new(Source, "Its mean wetted length without them, in beams", 2.9, bare.LengthBeam, 0.05);

        double WithTheirFriction(BalanceResult balance)
        {
            var wettedArea = balance.LengthBeam * boat.Beam * boat.Beam / boat.Section.CosDeadrise;
            var coefficient = Schoenherr.Friction(Similarity.Reynolds(speed, balance.LengthBeam * boat.Beam, boat.Viscosity));
            var friction = boat.Density * speed * speed / 2 * wettedArea * coefficient;
            return (balance.Resistance - balance.Drag.Friction + friction) / Units.Pound;
        }

        // Their drag follows from a trim that is printed to 0.1°, and half of that moves W·tan τ by 160 lb.
        const double tolerance = 160;
        const string friction = "with friction at the boat's speed as they take it, and assuming no roughness allowance";
        var saved = (bare.Resistance - tabbed.Resistance) / Units.Pound;
        yield return new(Source, $"Its drag with the tabs, in lb, {friction}", 16_200, WithTheirFriction(tabbed), tolerance);
        yield return new(Source, "Its drag without them, in lb, with the same friction", 17_500, WithTheirFriction(bare), tolerance);
        yield return new(Source, "The drag that the tabs save in our balance, in lb", 17_500 - 16_200, saved, tolerance);
    }
}
