namespace Planing.Validation.Fitting;

/// <summary>Fits of one family of sections. Between their dead rises, C and its interval are interpolated linearly.</summary>
internal sealed class ChineFamily
{
    private readonly List<ChineFile> _fits;

    public ChineFamily(IEnumerable<ChineFile> fits)
    {
        _fits = [.. fits.OrderBy(fit => fit.Section.DeadriseDeg)];
        if (_fits.Select(fit => fit.Family).Distinct().ToList() is { Count: > 1 } families)
        {
            throw new InputException(
                $"The chine files are of different families: {Words.List(families.Select(Words.Quote))}. Give files of one, or save them with the same --family."
            );
        }

        if (_fits.CountBy(fit => fit.Section.DeadriseDeg).FirstOrDefault(deadrise => deadrise.Value > 1) is { Value: > 1 } twice)
        {
            throw new InputException($"Two chine files are for {twice.Key.Digits()}° dead rise. Give one, or fit their runs together.");
        }
    }

    public ChineSection Section => _fits[0].Section;

    /// <summary>The dead rise, if the family has only one.</summary>
    public double? Deadrise =>
        _fits is [var only] && only.Tested.DeadriseDeg.Low == only.Tested.DeadriseDeg.High ? only.Section.DeadriseDeg : null;

    public IEnumerable<string> Warnings => _fits.Select(fit => FitWarnings.Implausible(fit.Crossflow)).OfType<string>();

    public static ChineFamily? Read(IReadOnlyList<string> paths) =>
        paths.Count == 0 ? null : new(paths.Select(path => ChineFile.Read(Source.FromFile(path))));

    public Dataset ApplyTo(Dataset dataset) =>
        dataset.Flow == Flow.Planing ? dataset.WithCrossflow(deadrise => At(deadrise).Crossflow, WasFittedTo(dataset)) : dataset;

    public bool WasFittedTo(Dataset dataset) =>
        _fits.SelectMany(fit => fit.Datasets).SelectMany(fitted => fitted.RunHashes).ToHashSet().Overlaps(dataset.Fingerprints());

    /// <summary>Beyond the family's dead rises the nearest fit is held, not extrapolated.</summary>
    public (double Crossflow, Interval? Interval) At(double deadrise)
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

    /// <summary>The ways in which a condition lies outside what was tested. Speed is not one: in pure planing C does not depend on it.</summary>
    public IEnumerable<string> Untested(Condition condition)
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
        return spans
            .Where(span => !span.Tested.Holds(span.Value))
            .DistinctBy(span => span.Name)
            .Select(span => $"{span.Name} {span.Value.Digits()} is outside the tested range ({span.Tested})")
            .Concat(sameShape ? [] : ["the chine shape or plan form is not that"]);
    }

    private (ChineFile Below, ChineFile Above) Neighbors(double deadrise) =>
        (
            _fits.FindLast(fit => fit.Section.DeadriseDeg <= deadrise) ?? _fits[0],
            _fits.Find(fit => fit.Section.DeadriseDeg >= deadrise) ?? _fits[^1]
        );
}
