using Planing.Validation.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The answer to a question about a boat, in a few sentences. Each names the doubts of the row that it quotes.</summary>
internal sealed class BoatHeadline(BoatResults results, DisplayUnits units)
{
    /// <summary>The top speed or the best center of gravity, if one was asked for.</summary>
    public IEnumerable<string> Finding()
    {
        if (results.TopSpeed is { } top)
        {
            yield return Say(top) + BoatFlagNames.Doubts(top.At);
        }

        if (results.LcgChoice is { } choice)
        {
            yield return Say(choice);
            if (RuledOut(choice) is [_, ..] sentences)
            {
                yield return string.Join(' ', sentences);
            }
        }
    }

    /// <summary>The finding, or else the answer at the highest speed. A page opens with it.</summary>
    public IEnumerable<string> ForPage()
    {
        if (results is not { TopSpeed: null, LcgChoice: null })
        {
            return Finding();
        }

        if (results.Entries.Where(entry => entry.Answer is not null).MaxBy(entry => entry.Speed) is not { Answer: { } answer } fastest)
        {
            return [$"{results.Adviser.First.Info.Id} finds no balance for this boat. The answers of the other theories are given below."];
        }

        var (power, kind) = answer.ShaftPower is { } shaft ? (shaft, "shaft") : (answer.Balance.Power, "effective");
        var limits = answer.ResistanceInterval is var (low, high) ? $", with a 95 % interval of {units.Force.Number(low)} to {units.Force.Show(high)}" : "";
        return
        [
            $"At {units.Speed.Show(fastest.Speed, 4)}, this boat runs at a trim of {answer.Balance.Trim.Degrees.Fixed(1)}° "
                + $"and needs {units.Power.Show(power)} of {kind} power. Its resistance is {units.Force.Show(answer.Balance.Resistance)}{limits}."
                + BoatFlagNames.Doubts(fastest),
        ];
    }

    private string Say(TopSpeed top)
    {
        var power = $"{units.Power.Show(top.ShaftPower, 4)} at an efficiency of {results.Adviser.Efficiency.Digits()}";
        var limits = top.Limits is { } speeds ? $"95 %: {SpeedLimit(speeds.Low)} to {SpeedLimit(speeds.High)}" : "no evidence for an interval";
        if (top.Planes)
        {
            return $"Top speed: {units.Speed.Show(top.At.Speed)} ({limits}), with {power}.";
        }

        var outcome = double.IsNaN(top.At.Speed)
            ? "does not bring the boat to the hump, and no theory here applies below it"
            : $"gives {units.Speed.Show(top.At.Speed)} ({limits}), on the hump";
        return $"Too little power to plane: {power} {outcome}.{PowerToPlane(top)}";
    }

    private string PowerToPlane(TopSpeed top)
    {
        if (double.IsNaN(top.PowerToPlane))
        {
            return "";
        }

        var (speed, power) = (units.Speed.Show(top.PlaningSpeed), units.Power.Show(top.PowerToPlane, 4));
        if (units.Speed.Show(top.HumpSpeed) == speed)
        {
            return $" Planing begins at {speed}, which takes about {power}.";
        }

        return $" Planing begins at {speed}, but the boat must first get over the top of the hump at {units.Speed.Show(top.HumpSpeed)}, "
            + $"which takes about {power}.";
    }

    private string SpeedLimit(double speed) =>
        speed switch
        {
            0 => "below the hump",
            double.PositiveInfinity => "beyond the theory",
            _ => units.Speed.Show(speed),
        };

    private string Say(LcgChoice choice)
    {
        var speed = units.Speed.Show(results.Entries[0].Speed, 4);
        if (choice.Best is not { } best)
        {
            var allPorpoise = results.Entries.All(entry => entry.Answer?.Balance.Flags.HasFlag(BoatFlags.MayPorpoise) == true);
            var why = allPorpoise ? "Every one also risks porpoising, so try further forward." : "The flags in the table say why.";
            return choice.Porpoising.Count == 0
                ? $"At {speed}, the theory applies to none of these centers of gravity, so none can be recommended. {why}"
                : $"At {speed}, none of these centers of gravity can be recommended: every one where the theory applies risks porpoising. Try further forward.";
        }

        var place = units.Length.Show(best.Lcg, 4);
        if (choice.Compared.Count == 1)
        {
            return $"At {speed}, the only LCG that is not ruled out is {place}, so there is nothing to compare it with.{BoatFlagNames.Doubts(best)}";
        }

        var end = choice.IsAtEnd ? ", at the end of the range" : "";
        var slight = choice.IsSlight ? " That is a slight gain, within the theory's error." : "";
        return $"At {speed}, the LCG with the least resistance is {place}{end}: {choice.Gain.Percent()} less than at "
            + $"{units.Length.Show(choice.Compared[^1].Lcg, 4)}.{slight}{BoatFlagNames.Doubts(best)}";
    }

    private List<string> RuledOut(LcgChoice choice)
    {
        List<string> sentences = [];
        var anyApply = choice.Compared.Count + choice.Porpoising.Count > 0;
        if (choice.OutsideTheory.Count > 0 && anyApply)
        {
            sentences.Add($"The choice leaves out {Places(choice.OutsideTheory)}, where the flags show that the theory does not apply.");
        }

        if (choice.Substitute is { } check && anyApply)
        {
            sentences.Add(
                "Porpoising is unknown here, so Planing checked the nearest case that has a known limit: "
                    + $"this boat's trim at {units.Speed.Show(check.Speed)}, against the limit for {check.DeadriseDeg.Digits()}° of dead rise."
            );
        }

        if (choice.Porpoising.Count > 0)
        {
            sentences.Add($"The risk of porpoising rules out {Places(choice.Porpoising)}.");
        }
        else if (anyApply)
        {
            sentences.Add(choice.Substitute is null ? "None of those compared risks porpoising." : "That check rules out none of them.");
        }

        return sentences;
    }

    private string Places(IReadOnlyList<BoatAdvice> positions)
    {
        const int mostListed = 7;
        var places = positions.Select(position => position.Lcg).Order().Select(lcg => units.Length.Number(lcg, 4)).ToList();
        var list = places.Count <= mostListed ? places.Joined() : $"{places.Count} positions between {places[0]} and {places[^1]}";
        return $"{list} {units.Length.Name}";
    }
}
