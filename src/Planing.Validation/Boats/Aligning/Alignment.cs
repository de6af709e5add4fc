using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A theory corrected by the runs of one hull, for one boat.</summary>
internal sealed class Alignment
{
    public const string Suffix = "+aligned";

    private const int MostRuns = 2000;

    /// <summary>As a factor beyond the runs' CV, LCG/b and CΔ. Sea water alone changes CΔ by nearly this.</summary>
    private const double Margin = 1.03;

    /// <summary>In degrees: the RMS error of the change in trim that tabs make, on Gaylo and Roske's runs.</summary>
    private const double TabTrimError = 0.22;

    private readonly Dictionary<(bool Spray, Quantity), HullCorrection?> _corrections = [];

    public Alignment(IModel model, IReadOnlyList<BoatRow> rows, Boat boat, BoatEvidence evidence)
    {
        (var kept, Note) = Thinning.Thin(rows, MostRuns);
        Runs = RunError.Of(model, kept, boat);
        Unbalanced = [.. kept.Except(Runs.Select(run => run.Row))];
        var withSpray = boat.Spray ? Runs : RunError.Of(model, kept, boat with { Spray = true });
        foreach (var quantity in BoatEvidence.Judged)
        {
            var newHull = evidence.ErrorOf(model, quantity);
            _corrections[(true, quantity)] = HullCorrection.Of(withSpray, newHull);
            _corrections[(boat.Spray, quantity)] = HullCorrection.Of(Runs, newHull);
        }

        Scores = [.. BoatEvidence.Judged.SelectMany(quantity => AlignmentScore.All(Runs, evidence.ErrorOf(model, quantity)))];
    }

    public IReadOnlyList<RunError> Runs { get; }

    /// <summary>The runs on which the theory finds no balance, which correct nothing.</summary>
    public IReadOnlyList<BoatRow> Unbalanced { get; }

    /// <summary>The words that own up to any thinning.</summary>
    public string Note { get; }

    public IReadOnlyList<AlignmentScore> Scores { get; }

    /// <summary>What no run measures.</summary>
    public IEnumerable<Quantity> Uncorrected => BoatEvidence.Judged.Where(quantity => _corrections[(true, quantity)] is null);

    public List<BoatRow> RunsLike(BoatCase at) => [.. Runs.Select(run => run.Row).Where(row => row.IsLike(at))];

    /// <summary>What the runs do not measure stays as the theory has it, with the interval for a new hull.</summary>
    public BoatCandidate Correct(BoatCandidate theory, Boat boat, double speed)
    {
        var (at, balance) = (BoatCase.Of(boat, speed), theory.Balance);
        var (trims, resistances) = (theory.TrimInterval, theory.ResistanceInterval);
        if (_corrections[(boat.Spray, Quantity.Trim)]?.Apply(at, balance.Trim.Degrees) is var (degrees, reach))
        {
            reach = boat.Tabs is null ? reach : double.Hypot(reach, Student.Normal95 * TabTrimError);
            trims = new(degrees - reach, degrees + reach);
            var trim = Angle.FromDegrees(degrees);
            var porpoising = RunningLimits.Porpoising(trim, boat.Section, 2 * at.Load / (at.Cv * at.Cv));
            balance = balance with { Trim = trim, Flags = (balance.Flags & ~(BoatFlags.MayPorpoise | BoatFlags.PorpoisingUnknown)) | porpoising };
        }

        if (_corrections[(boat.Spray, Quantity.Resistance)]?.Apply(at, balance.Resistance / boat.Weight) is var (share, halfWidth))
        {
            resistances = new(Math.Max(0, share - halfWidth) * boat.Weight, (share + halfWidth) * boat.Weight);
            balance = balance with { Resistance = share * boat.Weight, Power = share * boat.Weight * speed };
        }

        return new(theory.Model with { Id = theory.Model.Id + Suffix }, balance)
        {
            TrimInterval = trims,
            ResistanceInterval = resistances,
            IgnoresBuoyancy = theory.IgnoresBuoyancy,
            IsOutsideRuns = !(Spans(at, each => each.Cv) && Spans(at, each => each.LcgBeam) && Spans(at, each => each.Load)),
            Unaligned = theory.Balance,
        };
    }

    private bool Spans(BoatCase at, Func<BoatCase, double> value) =>
        Runs.Any(run => value(run.Row.Case) <= Margin * value(at)) && Runs.Any(run => Margin * value(run.Row.Case) >= value(at));
}
