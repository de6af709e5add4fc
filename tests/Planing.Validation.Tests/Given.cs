using System.Text;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Tests;

internal static class Given
{
    /// <summary>Six points after Shuford's table I(d), with the speed rounded.</summary>
    public const string Clean = """
        trim_deg,cv,lm_b,cl_area
        8,18.0,1.29,0.1195
        8,18.0,2.52,0.0837
        8,18.0,4.52,0.0622
        12,18.0,1.62,0.1781
        12,18.0,4.06,0.115
        12,18.0,5.75,0.1004

        """;

    public static readonly double[][] Runs = [.. Clean.Split('\n')[1..^1].Select(line => Array.ConvertAll(line.Split(','), double.Parse))];

    public static Descriptor Flat { get; } = Descriptor.None with { DeadriseDeg = 0 };

    public static ScoredRun BundledRun => field ??= ScoredRun.Of(Dataset.Bundled, ModelCatalog.All);

    public static Source Text(string text, string name = "runs.csv") => new(name, Encoding.UTF8.GetBytes(text));

    public static Dataset Data(
        string text,
        Descriptor? descriptor = null,
        ReadOptions? options = null,
        string? errata = null,
        string id = "runs"
    ) => Data(Text(text), descriptor, options, errata, id);

    public static Dataset Data(
        Source source,
        Descriptor? descriptor = null,
        ReadOptions? options = null,
        string? errata = null,
        string id = "runs"
    ) =>
        new DatasetLoader { Defaults = descriptor ?? Flat, Options = options ?? new() }.Assemble(
            id,
            null,
            source,
            errata is null ? null : Text(errata, "errata.csv"),
            Origin.File
        );

    /// <summary>Numbers in memory, printed with so many decimals.</summary>
    public static Dataset Data(Descriptor descriptor, params (Field Field, double[] Values, int Decimals)[] columns) =>
        new(
            "synthetic",
            descriptor,
            new(
                "synthetic",
                [
                    .. columns.Select(
                        (column, index) =>
                            new ColumnData(
                                new(index, column.Field.Info().Name, column.Field, "", 1),
                                column.Values,
                                [.. column.Values.Select(_ => (sbyte)column.Decimals)]
                            )
                    ),
                ],
                [.. Enumerable.Range(2, columns[0].Values.Length)]
            ),
            null,
            Origin.File
        );

    public static Condition At(double trim, double length, double deadrise = 0, double cv = 18) =>
        new(Angle.FromDegrees(trim), length, Section.Vee(Angle.FromDegrees(deadrise))) { SpeedCoefficient = cv };

    public static double ShufordLift(Condition condition, double crossflow = 4.0 / 3) =>
        ModelCatalog.Get("shuford").Predict(condition with { Section = condition.Section with { Crossflow = crossflow } })!.Value.Lift;

    public static void AssertClean(Dataset dataset)
    {
        var points = Screen.Run(dataset);
        Assert.Equal(Runs.Length, points.Length);
        foreach (var (run, point) in Runs.Zip(points))
        {
            Assert.Equal(Status.Pure, point.Status);
            Assert.All(
                run.Zip([point.TrimDeg, point.Condition.SpeedCoefficient!.Value, point.Condition.LengthBeam, point.Measured.Lift]),
                pair => Near.Equal(pair.First, pair.Second, 2e-3)
            );
        }
    }

    public static void AssertRefused(Func<object> read, params string[] words)
    {
        var message = Assert.Throws<InputException>(read).CommandLineMessage;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}

/// <summary>A model made of a function.</summary>
internal sealed class Formula(ModelInfo info, Func<Condition, Prediction?> predict) : IModel
{
    public Formula(string id, Func<Condition, double?> lift)
        : this(new ModelInfo(id, id), condition => lift(condition) is { } value ? new(value) : null) { }

    public ModelInfo Info => info;

    public Prediction? Predict(in Condition condition) => predict(condition);
}
