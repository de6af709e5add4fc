using System.Text.Json;
using System.Text.Json.Serialization;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

internal sealed record ChineSection(double DeadriseDeg, Planform Planform, ChineShape? ChineShape = null);

internal sealed record TestedRange(Extent TrimDeg, Extent LmB, Extent DeadriseDeg, Extent Cv);

/// <summary>A dataset behind a fit. The hashes of its first runs let a later score on them be marked in-sample.</summary>
internal sealed record FittedDataset(string Id, string Hash, IReadOnlyList<string> RunHashes);

/// <summary>A saved fit: C, its interval, and the section and range that it was found for.</summary>
internal sealed record ChineFile(
    int FormatVersion,
    string Family,
    double Crossflow,
    int N,
    ChineSection Section,
    TestedRange Tested,
    string DataHash,
    IReadOnlyList<FittedDataset> Datasets,
    double? Low = null,
    double? High = null
) : IVersioned
{
    public static JsonSerializerContext CreateContext(JsonSerializerOptions options) => new ChineFileContext(options);

    public static ChineFile Of(CrossflowFit fit, string? family)
    {
        static double Round(double value) => value.Rounded(7);
        Extent Range(Func<Point, double> value) =>
            new(Round(fit.Rows.Min(row => value(row.Point))), Round(fit.Rows.Max(row => value(row.Point))));

        string[] RunHashes(Dataset dataset) =>
            [
                .. fit
                    .Rows.Where(row => row.Point.Dataset == dataset)
                    .Take(100)
                    .Select(row => dataset.Rows().At(row.Point.Row - 1).Fingerprint),
            ];

        var datasets = fit.Rows.Select(row => row.Point.Dataset).Distinct().ToList();
        var (shape, deadrise) = (datasets[0].Descriptor.ChineShape, Range(point => point.Condition.Section.Deadrise.Degrees));
        return new(
            JsonFile.Version,
            family ?? shape?.Id() ?? "unnamed",
            Round(fit.Crossflow),
            fit.Rows.Count,
            new((deadrise.Low + deadrise.High) / 2, fit.Rows[0].Point.Condition.Section.Planform, shape),
            new(
                Range(point => point.TrimDeg),
                Range(point => point.Condition.LengthBeam),
                deadrise,
                // A row whose buoyancy was subtracted has an infinite CV, which JSON cannot hold.
                Range(point => Math.Min(point.Condition.SpeedCoefficient!.Value, float.MaxValue))
            ),
            Dataset.CombinedHash(datasets),
            [.. datasets.Select(dataset => new FittedDataset(dataset.Id, dataset.Hash, RunHashes(dataset)))],
            fit.Interval?.Low.Rounded(7),
            fit.Interval?.High.Rounded(7)
        );
    }

    public static bool IsChineFile(Source source) => InputException.Passes(() => Read(source));

    public static ChineFile Read(Source source)
    {
        var file = JsonFile.Read<ChineFile>(source, "chine file");
        var hasImpossibleDeadrise = file.Section.DeadriseDeg is not (>= 0 and < 90);
        var missesItsInterval = !double.IsFinite(file.Crossflow) || file.Low > file.Crossflow || file.High < file.Crossflow;
        if (hasImpossibleDeadrise || missesItsInterval || file.Datasets.Contains(null))
        {
            throw source.Error("not a valid chine file: its dead rise is impossible, or its C lies outside its interval. Save the fit again.");
        }

        return file;
    }
}

[JsonSerializable(typeof(ChineFile))]
internal sealed partial class ChineFileContext : JsonSerializerContext;
