using System.Collections.Concurrent;
using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>The best of the forms with up to so many terms.</summary>
/// <param name="MostTerms">The limit on terms. With none, there is no correction.</param>
/// <param name="Forms">How many forms are within it.</param>
/// <param name="Best">The one with the least held-out error, fitted to all of the series searched.</param>
/// <param name="HeldOutRms">Its error with each series held out. It is optimistic, because the form was chosen by this error.</param>
/// <param name="NestedRms">The error when the form, too, is chosen without the held-out series. It is optimistic only for the chosen limit.</param>
internal sealed record FormTrial(int MostTerms, int Forms, Correction Best, double HeldOutRms, double NestedRms);

/// <summary>
/// The procedure that gives a correction: it tries every form of up to four terms, and none, and lets nested
/// cross-validation decide how many terms the data support.
/// </summary>
internal sealed class FormSearch(Calibration calibration)
{
    public const int MostTerms = 4;

    /// <summary>The key has a bit for each series that is left out of a fit. The value has each form's squared errors on those series.</summary>
    private readonly ConcurrentDictionary<long, Dictionary<int, double[]>> _errors = new();

    /// <summary>Every choice of terms, those with the fewest terms first.</summary>
    public static IReadOnlyList<Term[]> Forms => field ??= [.. Enumerable.Range(0, MostTerms + 1).SelectMany(size => Subsets(0, size))];

    /// <summary>The fewest terms with the least nested error.</summary>
    public static FormTrial Choose(IEnumerable<FormTrial> trials) => trials.MinBy(trial => trial.NestedRms)!;

    /// <summary>A trial for each limit on terms, as if the hidden series had never been measured.</summary>
    public List<FormTrial> Run(params IReadOnlyCollection<Series> hidden)
    {
        var all = Enumerable.Range(0, calibration.Series.Count).ToLookup(series => hidden.Contains(calibration.Series[series]));
        var (left, kept) = (all[true].Sum(Bit), all[false].ToList());
        var rows = kept.Sum(series => calibration.Errors(Correction.None, series).Count);

        var heldOut = HeldOutErrors(left, kept);
        var inner = kept.ConvertAll(outer => HeldOutErrors(left | Bit(outer), kept.FindAll(series => series != outer)));
        List<FormTrial> trials = [];
        for (var most = 0; most <= MostTerms; most++)
        {
            var forms = Forms.Count(form => form.Length <= most);
            var best = Least(heldOut, forms);
            var nested = kept.Zip(inner, (outer, errors) => Errors(left | Bit(outer))[outer][Least(errors, forms)]).Sum();
            trials.Add(new(most, forms, calibration.Without(hidden)(Forms[best]), Math.Sqrt(heldOut[best] / rows), Math.Sqrt(nested / rows)));
        }

        return trials;
    }

    private static long Bit(int series) => 1L << series;

    /// <summary>The index of the least error among the first forms. A form whose fit is singular is never chosen.</summary>
    private static int Least(double[] errors, int forms) =>
        Enumerable.Range(0, forms).MinBy(form => double.IsNaN(errors[form]) ? double.MaxValue : errors[form]);

    private static IEnumerable<Term[]> Subsets(int start, int size)
    {
        if (size == 0)
        {
            yield return [];
            yield break;
        }

        for (var first = start; first < Calibration.Terms.Length; first++)
        {
            foreach (var rest in Subsets(first + 1, size - 1))
            {
                yield return [Calibration.Terms[first], .. rest];
            }
        }
    }

    /// <summary>Each form's squared errors, summed over these series held out in turn.</summary>
    private double[] HeldOutErrors(long left, List<int> kept)
    {
        var each = kept.ConvertAll(series => Errors(left | Bit(series))[series]);
        return [.. Enumerable.Range(0, Forms.Count).Select(form => each.Sum(errors => errors[form]))];
    }

    private Dictionary<int, double[]> Errors(long left) => _errors.GetOrAdd(left, Evaluate);

    private Dictionary<int, double[]> Evaluate(long left)
    {
        var series = Enumerable.Range(0, calibration.Series.Count).Where(index => (left & Bit(index)) != 0).ToList();
        var fits = Forms.Select(calibration.Without(series.ConvertAll(index => calibration.Series[index]))).ToArray();
        return series.ToDictionary(index => index, index => Array.ConvertAll(fits, fit => calibration.Errors(fit, index).Squares));
    }
}
