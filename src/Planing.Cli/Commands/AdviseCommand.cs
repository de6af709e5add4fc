using Planing.Validation.Advice;
using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reading;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Screening;

namespace Planing.Cli.Commands;

internal static class AdviseCommand
{
    public static Verb Verb =>
        new(
            "Say which theory to trust at a condition, or over ranges such as 4..8. DATA adds to the bundled evidence.",
            Flags.Data,
            [.. ConditionOptions.All, .. DataOptions.Layout, DataOptions.Errata, Flags.Format],
            [
                "advise --trim 12 --length-beam 3 --deadrise 20 --cv 15",
                "advise --trim 4..8 --length-beam 2..4 --deadrise 20 --cv 18",
                "advise --trim 4 --length-beam 2 --deadrise 10 --cv 5 data/my-tank",
            ],
            Run
        );

    /// <summary>An adviser for each quantity, on the bundled datasets and these.</summary>
    public static Func<Quantity, Adviser> Advisers(IEnumerable<Dataset> own, CancellationToken cancellation)
    {
        // A user's copy of a bundled run must not count twice.
        var bundled = Dataset.Bundled.SelectMany(dataset => dataset.Fingerprints()).ToHashSet();
        Point[] points =
        [
            .. Dataset.Bundled.SelectMany(dataset => Screen.Run(dataset, cancellation)),
            .. own.SelectMany(dataset =>
                Screen
                    .Run(dataset, cancellation)
                    .Zip(dataset.Fingerprints())
                    .Where(row => !bundled.Contains(row.Second))
                    .Select(row => row.First)
            ),
        ];
        var models = RunData.ForScoring(points).LendTo(ModelCatalog.All);
        return quantity => new(Evidence.Of(points, models, quantity));
    }

    public static Json ToJson(Counsel counsel, Condition condition, Json? start = null)
    {
        var json = start ?? [];
        json.Add("verdict", counsel.Verdict);
        json.Add(
            "models",
            counsel.Models.Select(model => new Json
            {
                { "model", model.Model.Id },
                { counsel.Quantity.Column(), model.Value },
                { "low", model.Interval?.Low },
                { "high", model.Interval?.High },
                { "n", model.Count },
                { "in_range", model.InRange },
                { "least", model.Extent.Low },
                { "greatest", model.Extent.High },
                { "rms", model.Rms },
                { "bias", model.Bias },
                { "basis", model.Count > 0 ? model.Basis : null },
                { "tie", model.Ties },
                { "reason", model.Reason },
            })
        );
        json.Add("disagreement", counsel.Verdict == Verdict.NoEvidence ? counsel.Disagreement : null);
        json.Add(
            "evidence",
            new Json
            {
                { "n", counsel.Rows.Count },
                { "series", counsel.Series },
                {
                    "datasets",
                    counsel
                        .Rows.CountBy(row => row.Dataset)
                        .Select(dataset => new Json
                        {
                            { "dataset", dataset.Key.Id },
                            { "grade", dataset.Key.Grade },
                            { "n", dataset.Value },
                        })
                },
                {
                    "nearest",
                    counsel.NearestTo(condition) is { } row
                        ? new Json
                        {
                            { "dataset", row.Dataset.Id },
                            { "row", row.Row },
                            { "condition", ConditionOptions.ToJson(row.Condition) },
                        }
                        : null
                },
            }
        );
        return json;
    }

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        var conditions = ConditionOptions.ReadRange(call);
        var advisers = Advisers(Load(call), call.Cancellation);
        var (lift, center) = (advisers(Quantity.Lift).Advise(conditions), advisers(Quantity.CenterOfPressure).Advise(conditions));
        var pure = conditions.Count(condition => Screen.Classify(condition).Status == Status.Pure);
        if (json)
        {
            var answer = ToJson(
                lift,
                conditions[0],
                new()
                {
                    { "condition", ConditionOptions.ToJson(conditions[0]) },
                    { "status", Screen.Classify(conditions[0]).Status },
                    { "pure_planing", pure == conditions.Count },
                }
            );
            answer.Add("center_of_pressure", ToJson(center, conditions[0]));
            answer.Add("warnings", call.Terminal.Warnings);
            call.Terminal.Json(answer);
            return Exit.Done;
        }

        call.Terminal.Lines(
            conditions.Count == 1
                ? $"At {ConditionOptions.Describe(conditions[0])}. {Screen.Describe(conditions[0])}"
                : $"The middle of the range is {ConditionOptions.Describe(conditions[0])}. Of {conditions.Count} conditions that span it, {(pure == conditions.Count ? "all" : pure)} are pure planing."
        );
        Print(call.Terminal, lift, conditions);
        Print(call.Terminal, center, conditions);
        return Exit.Done;
    }

    private static List<Dataset> Load(Call call)
    {
        var names = call.All(Flags.Data);
        var loader = DataOptions.Loader(call, forAdvice: true);
        var own = names.Length == 0 ? [] : loader.Load(names).FindAll(dataset => dataset.Origin != Origin.Bundled);
        foreach (var dataset in own)
        {
            DataOptions.Tell(call, dataset);
            DataOptions.WarnOfFindings(call, dataset);
            var borrowed = new Coverage(dataset.Table, dataset.Descriptor)
                .UsedConstants.Where(constant => constant.Field.Info().Variable <= Variable.Length)
                .ToList();
            if (dataset.Origin == Origin.File && borrowed.Count > 0)
            {
                call.Terminal.Warn(
                    $"{dataset.Table.Name}: it does not give {Words.List(borrowed.Select(constant => constant.Field.Info().Variable.Name()))}, so its runs are taken to share that of the condition"
                );
            }
        }

        return own;
    }

    private static void Print(Terminal terminal, Counsel counsel, List<Condition> conditions)
    {
        var column = counsel.Quantity.Column();
        if (counsel.Verdict == Verdict.NoEvidence)
        {
            var where =
                counsel.Covered > 0 && counsel.Covered < conditions.Count
                    ? $"Only {counsel.Covered} of the {conditions.Count} conditions have measured rows nearby"
                    : "No measured rows that test a model lie nearby";
            terminal.Lines(
                $"\n{counsel.Quantity.Title()}: no-evidence. {where}, so there is no interval.\n"
                    + (
                        counsel.Models.Count == 0 ? "No model's stated range covers the case."
                        : counsel.Disagreement is { } spread
                            ? $"The stated ranges of these models cover the case, and they differ by {spread.Percent(0)}:"
                        : "The stated range of one model covers the case:"
                    )
            );
            if (counsel.Models.Count > 0)
            {
                terminal.Table(
                    ["Model", column, "Stated range", "Remarks"],
                    counsel.Models.Select(model => new object?[] { model.Model.Id, model.Value.Digits(), model.Model.Range, model.Reason })
                );
            }

            return;
        }

        var (best, nearest) = (counsel.Models[0], counsel.NearestTo(conditions[0])!);
        var ties =
            counsel.Verdict == Verdict.Tie
                ? $", or {Words.List(counsel.Models.Where(model => model.Ties).Select(model => model.Model.Id))}"
                : "";
        var datasets = Words.List(
            counsel.Rows.CountBy(row => row.Dataset).Select(dataset => $"{dataset.Key.Id} ({dataset.Value}, {dataset.Key.Grade})")
        );
        var extent = conditions.Count > 1 ? $", at the middle; over the range it runs from {best.Extent}" : "";
        var rows = $"{Words.Count(counsel.Rows.Count, "row")} in {Words.Count(counsel.Series, "series", "series")}";
        terminal.Lines(
            $"""

            {counsel.Quantity.Title()}: {counsel.Verdict.Id()}. Use {best.Model.Id}{ties}.
            {column} = {best.Value.Digits()}, 95 % interval {best.Interval?.Low.Digits()} to {best.Interval?.High.Digits()}{extent}.
            Its RMS error is {best.RmsWithBasis} on {rows} from {datasets}.
            The nearest is {nearest.Dataset.Id} row {nearest.Row}, at {ConditionOptions.Describe(nearest.Condition)}.
            """
        );
        if (counsel.Models.Count > 1)
        {
            terminal.Table(
                ["The others", column, "RMS nearby", "Why not"],
                counsel
                    .Models.Skip(1)
                    .Select(model =>
                        new object?[]
                        {
                            model.Model.Id,
                            model.Value.Digits(),
                            model.Count > 0 ? model.Rms.Percent() : Words.None,
                            model.Reason,
                        }
                    )
            );
        }
    }
}
