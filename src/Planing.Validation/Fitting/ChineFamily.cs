using Planing.Validation.Fitting;

namespace Planing.Validation;

/// <summary>Saved fits of one family of sections. Between their dead rises, C and its interval are interpolated linearly.</summary>
public sealed class ChineFamily
{
    private readonly List<ChineFile> _fits;

    internal ChineFamily(IEnumerable<ChineFile> fits)
    {
        _fits = [.. fits.OrderBy(fit => fit.Section.DeadriseDeg)];
        if (_fits.Select(fit => fit.Family).Distinct().ToList() is { Count: > 1 } families)
        {
            Message remedy = $"Give the files of one family only, or save the fits again with the same {Setting.Family}.";
            throw new InputException($"The chine files are of different families: {Words.List(families.Select(Words.Quote))}. {remedy}");
        }

        if (_fits.CountBy(fit => fit.Section.DeadriseDeg).FirstOrDefault(deadrise => deadrise.Value > 1) is { Value: > 1 } twice)
        {
            throw new InputException($"Two chine files are for {twice.Key.Digits()}° dead rise. Give only one, or fit their runs together.");
        }
    }

    /// <summary>The shape of the chines, if the fits name it.</summary>
    public ChineShape? ChineShape => Section.ChineShape;

    /// <summary>The plan form that was tested.</summary>
    public Planform Planform => Section.Planform;

    private ChineSection Section => _fits[0].Section;

    /// <summary>The dead rise, if the family has only one.</summary>
    public Angle? Deadrise =>
        _fits is [var only] && only.Tested.DeadriseDeg.Low == only.Tested.DeadriseDeg.High
            ? Angle.FromDegrees(only.Section.DeadriseDeg)
            : null;

    internal IEnumerable<string> Warnings => _fits.Select(fit => FitWarnings.Implausible(fit.Crossflow)).OfType<string>();

    /// <summary>Loads chine files of one family, one for each dead rise.</summary>
    /// <exception cref="InputException">There is none, one cannot be read, or they are not of one family.</exception>
    public static ChineFamily Load(params IReadOnlyList<string> paths)
    {
        using var culture = new InvariantCulture();
        return Arguments.Listed(paths).Count > 0
            ? new(paths.Select(path => ChineFile.Read(Source.FromFile(path))))
            : throw new InputException("There is no chine file to load. Name at least one.");
    }

    /// <summary>The crossflow coefficient at a dead rise.</summary>
    public double CrossflowAt(Angle deadrise) => At(deadrise.Degrees).Crossflow;

    internal Dataset ApplyTo(Dataset dataset) =>
        dataset.Flow == Flow.Planing ? dataset.WithCrossflow(deadrise => At(deadrise).Crossflow, WasFittedTo(dataset)) : dataset;

    internal bool WasFittedTo(Dataset dataset) =>
        _fits.SelectMany(fit => fit.Datasets).SelectMany(fitted => fitted.RunHashes).ToHashSet().Overlaps(dataset.Fingerprints());

    /// <summary>Outside the family's range of dead rise, the nearest fit is used as it is. Nothing is extrapolated.</summary>
    internal (double Crossflow, Interval? Interval) At(double deadrise)
    {
        var (below, above) = Neighbors(deadrise);
        var share = ReferenceEquals(below, above)
            ? 0
            : (deadrise - below.Section.DeadriseDeg) / (above.Section.DeadriseDeg - below.Section.DeadriseDeg);
        double? Blend(Func<ChineFile, double?> value) => value(below) + share * (value(above) - value(below));

        return (
            Blend(fit => fit.Crossflow)!.Value,
            (Blend(fit => fit.Low), Blend(fit => fit.High)) is ({ } low, { } high) ? new(low, high) : null
        );
    }

    /// <summary>
    /// The ways in which a condition lies outside what was tested, each as a phrase that " of the chine file" completes.
    /// Speed is not compared, because C does not depend on it in pure planing.
    /// </summary>
    internal IEnumerable<string> Untested(Condition condition)
    {
        var deadrise = condition.Section.Deadrise.Degrees;
        var (below, above) = Neighbors(deadrise);
        (string Name, double Value, Extent Tested)[] spans =
        [
            ("dead rise", deadrise, new(_fits.Min(fit => fit.Tested.DeadriseDeg.Low), _fits.Max(fit => fit.Tested.DeadriseDeg.High))),
            .. new[] { below, above }.SelectMany(fit =>
                new[] { ("trim", condition.Trim.Degrees, fit.Tested.TrimDeg), ("lm/b", condition.LengthBeam, fit.Tested.LmB) }
            ),
        ];
        var sameShape =
            condition.Section.Planform == Section.Planform && condition.Section.Chine == (Section.ChineShape ?? condition.Section.Chine);
        foreach (var span in spans.Where(span => !span.Tested.Holds(span.Value)).DistinctBy(span => span.Name))
        {
            yield return $"{span.Name} {span.Value.Digits()} is outside the tested range ({span.Tested})";
        }

        if (!sameShape)
        {
            yield return "the chine shape or plan form is not that";
        }
    }

    private (ChineFile Below, ChineFile Above) Neighbors(double deadrise) =>
        (
            _fits.FindLast(fit => fit.Section.DeadriseDeg <= deadrise) ?? _fits[0],
            _fits.Find(fit => fit.Section.DeadriseDeg >= deadrise) ?? _fits[^1]
        );
}
