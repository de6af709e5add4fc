namespace Planing.Cli;

/// <summary>Reads the options that describe a boat.</summary>
internal static class BoatParticulars
{
    /// <summary>In beams: beyond any hull, so that only a slip in a unit is refused.</summary>
    private const double FarthestLcg = 10;

    private static readonly Flag Spray = new("--spray", null, "Add the drag of whisker spray."),
        Windage = new("--windage", "AREA", "Add the drag of still air on this frontal area, as in 3m2."),
        AirCd = new("--air-cd", "CD", "The drag coefficient on that area; 0.7 by default."),
        TabChord = new("--tab-chord", "LENGTH", "Trim tabs: their length fore and aft, as in 0.25m."),
        TabSpan = new("--tab-span", "LENGTH", "The width of all tabs together, as in 0.6m."),
        TabAngle = new("--tab-angle", "DEG", "How far the tabs are turned down.");

    public static Flag[] All => [Flags.Beam, Flags.Deadrise, .. Flags.Hull, Flags.Density, Flags.Viscosity, Spray, Windage, AirCd, TabChord, TabSpan, TabAngle];

    /// <summary>The boat, with its center of gravity in the middle of any range of it.</summary>
    public static (Boat Boat, NumberRange Lcg) Read(Invocation invocation)
    {
        double Given(Flag flag, Reader read) => invocation.Number(flag, read) ?? throw Invocation.Missing(flag);

        var (weight, beam) = (invocation.Required(Flags.Weight, Si.Force), invocation.Required(Flags.Beam, Si.Length));
        var section = Section.Vee(Angle.FromDegrees(Given(Flags.Deadrise, ConditionOptions.Slope)));
        var lcg = NumberRange.Parse(invocation.Required(Flags.Lcg), Flags.Lcg.Name, ReadLcg);
        var (vcg, loa) = (Given(Flags.Vcg, Si.Length), invocation.Positive(Flags.Loa, Si.Length));
        if (lcg.Low <= 0 || lcg.High >= (loa ?? FarthestLcg * beam))
        {
            throw Refusal(invocation, Flags.Lcg, "The center of gravity is off the hull. Give its distance ahead of the transom, less than --loa");
        }

        if (invocation.Has(AirCd) && !invocation.Has(Windage))
        {
            throw new UsageException("--air-cd needs --windage AREA, the frontal area that it acts on. Give both, or neither.");
        }

        var horizontal = string.Equals(invocation.Text(Flags.ThrustAngle), "horizontal", StringComparison.OrdinalIgnoreCase);
        try
        {
            var boat = new Boat(weight, beam, section, lcg.Middle, vcg);
            boat = boat with
            {
                Length = loa,
                TowHeight = invocation.Number(Flags.TowHeight, Si.Length) ?? 0,
                ThrustAngle = horizontal ? default : invocation.Angle(Flags.ThrustAngle) ?? default,
                HorizontalThrust = horizontal,
                Density = invocation.Number(Flags.Density, ConditionOptions.Limited("density")) ?? boat.Density,
                Viscosity = invocation.Number(Flags.Viscosity, ConditionOptions.Limited("viscosity")) ?? boat.Viscosity,
                Allowance = invocation.Number(Flags.Allowance, ConditionOptions.Limited("allowance")) ?? boat.Allowance,
                Spray = invocation.Has(Spray),
                Windage = invocation.Number(Windage, Si.Area) ?? 0,
                AirDragCoefficient = invocation.Positive(AirCd, Si.Number) ?? boat.AirDragCoefficient,
                Tabs = ReadTabs(invocation),
            };
            return (boat, lcg);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw error.ParamName switch
            {
                nameof(Boat.Vcg) => Refusal(invocation, Flags.Vcg, "Give the height of the center of gravity above the keel"),
                nameof(Boat.Windage) => Refusal(invocation, Windage, "An area is not negative. Give the frontal area above the water, as in 3m2"),
                nameof(Boat.Tabs) => Refusal(invocation, TabSpan, "Give the width of all tabs together, which is at most --beam"),
                "angle" => Refusal(invocation, TabAngle, "Give how far the tabs are turned down, from 0° to 45°"),
                _ => Refusal(invocation, Flags.ThrustAngle, "Give an angle within 45° of the keel, or horizontal"),
            };
        }
    }

    private static TrimTabs? ReadTabs(Invocation invocation)
    {
        Flag[] flags = [TabChord, TabSpan, TabAngle];
        var missing = Array.FindAll(flags, flag => !invocation.Has(flag));
        if (missing.Length == flags.Length)
        {
            return null;
        }

        if (missing.Length > 0)
        {
            throw new UsageException(
                $"Trim tabs need --tab-chord, --tab-span and --tab-angle together. "
                    + $"Add {string.Join(" and ", missing.Select(flag => $"{flag.Name} {flag.Value}"))}, or leave them out."
            );
        }

        return new(invocation.Required(TabChord, Si.Length), invocation.Required(TabSpan, Si.Length), invocation.Angle(TabAngle)!.Value);
    }

    private static UsageException Refusal(Invocation invocation, Flag flag, string remedy) => new($"{flag.Name} cannot be '{invocation.Text(flag)}'. {remedy}.");

    private static double ReadLcg(string text, string name) =>
        text.Contains('%')
            ? throw new UsageException(
                $"{name} cannot be '{text}': a percentage may count from the bow or the transom. Give the distance ahead of the transom, as in 2.8m."
            )
            : Si.Length(text, name);
}
