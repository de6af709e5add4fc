using Planing.Models.Theories;

namespace Planing.Validation.Fitting;

/// <summary>The best of the forms with up to so many terms.</summary>
/// <param name="MostTerms">The limit on terms.</param>
/// <param name="Forms">How many forms are within it.</param>
/// <param name="Best">The one with the least held-out error, fitted to all series.</param>
/// <param name="HeldOutRms">Its error with each series held out. It flatters, since the form was picked by it.</param>
/// <param name="NestedRms">The error when the form, too, is picked without the held-out series.</param>
internal sealed record FormTrial(int MostTerms, int Forms, Correction Best, double HeldOutRms, double NestedRms);

/// <summary>Tries every correction of up to four terms, and lets nested cross-validation say how many terms the data bear.</summary>
internal static class FormSearch
{
    public const int MostTerms = 4;

    public static IReadOnlyList<Term[]> Forms => field ??= [.. Enumerable.Range(1, MostTerms).SelectMany(size => Subsets(0, size))];

    /// <summary>The fewest terms with the least nested error.</summary>
    public static FormTrial Choose(IEnumerable<FormTrial> trials) => trials.MinBy(trial => trial.NestedRms)!;

    public static List<FormTrial> Run(Calibration calibration, CancellationToken cancellation = default)
    {
        var series = calibration.Series.ToList();

        // errors[a][b][form]: the squared errors on series b, of a fit without a and b.
        var errors = Chunks.Map(
            series,
            outer =>
                series.ConvertAll(inner =>
                {
                    var fit = calibration.Without(outer, inner);
                    return Forms.Select(form => calibration.SquaredErrors(fit(form), inner)).ToArray();
                }),
            cancellation
        );
        var all = Enumerable.Range(0, series.Count).ToList();
        double Rms(Func<int, int> formFor) => Math.Sqrt(all.Sum(a => errors[a][a][formFor(a)]) / calibration.Count);

        return
        [
            .. Enumerable
                .Range(1, MostTerms)
                .Select(most =>
                {
                    var forms = Enumerable.Range(0, Forms.Count(form => form.Length <= most)).ToList();
                    var best = forms.MinBy(form => Rms(_ => form));
                    var nested = Rms(a => forms.MinBy(form => all.Where(b => b != a).Sum(b => errors[a][b][form])));
                    return new FormTrial(most, forms.Count, calibration.Without()(Forms[best]), Rms(_ => best), nested);
                }),
        ];
    }

    private static IEnumerable<Term[]> Subsets(int start, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(start, Calibration.Terms.Length - start)
                .SelectMany(first => Subsets(first + 1, size - 1).Select(rest => (Term[])[Calibration.Terms[first], .. rest]));
}
