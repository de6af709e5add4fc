using Planing.Models.Theories;

namespace Planing.Validation.Screening;

/// <summary>The verdict on one condition, with the figures behind it.</summary>
internal sealed record ScreenedCondition(Condition Condition, Status Status, double? Buoyancy, double AllowedBuoyancy)
{
    /// <summary>What Shuford suggests where the chines are dry; otherwise null.</summary>
    public double? LiftAtChineImmersion { get; private init; }

    public string Sentence
    {
        get
        {
            var buoyancy = $"buoyancy CLvol is {Buoyancy.Digits(2)}, and Shuford allows {AllowedBuoyancy.Digits(2)}";
            return Status switch
            {
                Status.Pure => $"This is pure planing: {buoyancy}.",
                Status.Buoyant => $"This is not pure planing: {buoyancy}.",
                Status.ChinesDry => $"The chines are dry, so this is not the pure planing that Shuford tested; {buoyancy}.{ChineCaveat}",
                _ => $"This is {Status.Id()} flow, not planing.",
            };
        }
    }

    private string ChineCaveat =>
        Condition is { ChineLength: not null, KeelLength: not null } ? "" : " The chine length is an estimate, which is too short on Shuford's runs.";

    public static ScreenedCondition Of(in Condition condition) =>
        new(condition, Screen.Classify(condition).Status, PurePlaning.Buoyancy(condition), PurePlaning.AllowedBuoyancy(condition.Trim))
        {
            LiftAtChineImmersion = PurePlaning.ChinesAreDry(condition) ? Shuford.LiftAtChineImmersion(condition) : null,
        };
}

internal static class Conditions
{
    /// <summary>Whether buoyancy is above Shuford's limit for pure planing.</summary>
    public static bool BuoyancyMatters(this in Condition condition) =>
        condition.Flow == Flow.Planing && PurePlaning.Buoyancy(condition) > PurePlaning.AllowedBuoyancy(condition.Trim);
}
