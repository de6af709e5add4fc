using Planing.Validation.Predicting;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The wetted length that carries one load, by each model.</summary>
/// <param name="answers">The models' numbers.</param>
/// <param name="units">The units of the text.</param>
/// <param name="wereNamed">Whether the models were asked for by name, so that each one that does not cover the section says why.</param>
/// <param name="assumesViscosity">Whether the user gave no viscosity.</param>
internal sealed class LoadSummary(LoadAnswers answers, UnitSystem units, bool wereNamed, bool assumesViscosity) : ISummary
{
    public void Write(PlainText text)
    {
        var (load, columns) = (answers.Condition, new LoadColumns(units));
        text.Lines(
            $"The wetted length that carries {columns.Force.Show(load.Weight!.Value, 5)} at trim {load.Trim}, dead rise {load.Section.Deadrise} and "
                + $"speed coefficient CV {load.SpeedCoefficient.Digits()}.\n"
        );
        var carried = answers.All.Where(answer => answer.Forecast is not null).ToList();
        if (carried.Count > 0)
        {
            text.Table(columns.Headings, carried.Select(answer => columns.Line(answer, load)));
            text.Lines($"\n{LoadColumns.Legend}");
            if (assumesViscosity)
            {
                text.Lines($"The drag assumes {LoadColumns.UsualWater}.");
            }
        }

        var uncovered = answers.All.Where(answer => answer.Outcome == LoadOutcome.NotCovered).Select(answer => (answer.Model.Id, answer.Reason!)).ToList();
        foreach (var answer in answers.All.Where(answer => answer.Outcome == LoadOutcome.NoLength))
        {
            text.Lines($"{answer.Model.Id} finds no length, because {answer.Reason}.");
        }

        ForecastSummary.WriteSilent(text, uncovered, wereNamed);
    }

    public object Json() =>
        new
        {
            condition = Json(answers.Condition),
            status = answers.StatusId,
            predictions = Predictions(answers),
            no_number = NoNumber(answers),
        };

    public static object Json(LoadCondition load) =>
        new
        {
            trim_deg = load.Trim.Degrees,
            deadrise_deg = load.Section.Deadrise.Degrees,
            cv = load.SpeedCoefficient,
            c_delta = load.Load,
            weight_n = load.Weight,
            speed_m_s = load.Speed,
            viscosity_m2_s = load.Scale.Viscosity,
            crossflow = load.Section.KnownCrossflow,
        };

    public static IEnumerable<object> Predictions(LoadAnswers answers)
    {
        foreach (var answer in answers.All.Where(HasNumbers))
        {
            Dictionary<string, object?> keys = new() { ["model"] = answer.Model.Id };
            foreach (var (name, value) in LoadColumns.Outputs)
            {
                keys[name] = value(answer, answers.Condition);
            }

            keys["provenance"] = answer.Model.Provenance;
            yield return keys;
        }
    }

    public static IEnumerable<object> NoNumber(LoadAnswers answers) =>
        answers.All.Where(answer => !HasNumbers(answer)).Select(answer => new { model = answer.Model.Id, status = answer.StatusId, reason = answer.Reason });

    private static bool HasNumbers(LoadAnswer answer) => answer.Outcome is LoadOutcome.Carried or LoadOutcome.Airborne;
}
