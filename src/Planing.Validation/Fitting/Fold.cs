using System.Globalization;
using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>The form that the whole search chooses when one series, or one whole dead rise, is hidden from it.</summary>
/// <param name="Quantity">What is corrected.</param>
/// <param name="DeadriseDeg">Of the hidden rows.</param>
/// <param name="TrimDeg">Of the hidden series; null if all trims are hidden.</param>
/// <param name="Terms">Their places in <see cref="Calibration.Terms"/>, set apart by spaces.</param>
/// <remarks>Searching every fold takes seconds, so the choices are kept in data/calibration.csv, and a test holds them to the search.</remarks>
internal sealed record Fold(Quantity Quantity, double DeadriseDeg, double? TrimDeg, string Terms)
{
    private static readonly string[] Names = ["quantity", "deadrise_deg", "trim_deg", "terms"];

    public static IReadOnlyList<Fold> Stored => field ??= Read(Bundle.Open("data/calibration.csv")!);

    public Term[] Form =>
        [
            .. Terms
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(place => Calibration.Terms[int.Parse(place, CultureInfo.InvariantCulture)]),
        ];

    public static Fold[] Search(Calibration calibration, FormSearch search, CancellationToken cancellation)
    {
        var bySeries = calibration.Series.Select(series => new Fold(calibration.Quantity, series.Section.DeadriseDeg, series.TrimDeg, "")).ToList();
        List<Fold> folds = [.. bySeries, .. bySeries.Select(fold => fold with { TrimDeg = null }).Distinct()];
        Fold Chosen(Fold fold)
        {
            var form = FormSearch.Choose(search.Run([.. calibration.Series.Where(fold.Hides)])).Best.Terms;
            return fold with { Terms = string.Join(' ', form.Select(term => Array.IndexOf(Calibration.Terms, term))) };
        }

        return Chunks.Map(folds, Chosen, cancellation);
    }

    public static void Write(Stream stream, IEnumerable<Fold> folds) =>
        CsvOutput.Write(stream, Names, folds.Select(fold => new object?[] { fold.Quantity.Column(), fold.DeadriseDeg, fold.TrimDeg, fold.Terms }));

    public bool Hides(Series series) => series.Section.DeadriseDeg == DeadriseDeg && series.TrimDeg == (TrimDeg ?? series.TrimDeg);

    private static List<Fold> Read(Source source)
    {
        var records = new Records(source, Names);
        Quantity QuantityOf(RawRow row) => Quantities.All.Single(quantity => quantity.Column() == row[0]);

        return [.. records.Rows.Select(row => new Fold(QuantityOf(row), records.Number(row, 1)!.Value, records.Number(row, 2), row[3]))];
    }
}
