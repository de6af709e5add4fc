using Planing.Validation.Advice;
using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>What every question about a boat starts from: the evidence, any alignment, and the warnings about them.</summary>
internal sealed class BoatSetup
{
    /// <summary>As a factor in beam. Runs so close may be the boat's own, and not a model's.</summary>
    private const double SameSize = 1.05;

    private readonly List<Dataset> _own;

    public BoatSetup(Boat boat, BoatOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options.SpeedUnit);
        if (options.Efficiency is not (null or (> 0 and <= 1)))
        {
            throw new InputException($"{Setting.Efficiency} cannot be {options.Efficiency.Digits()}. Give effective power over shaft power, above 0 and at most 1, as in 0.55.");
        }

        if (options.Models is [])
        {
            throw new InputException("A boat needs one or more theories. Name one, or leave the choice open.");
        }

        (Options, _own) = (options, [.. Arguments.Listed(options.Evidence).Where(dataset => !dataset.IsBundled)]);
        var named = Arguments.Models(options.Models ?? [], nameof(options));
        var pool = new EvidencePool(_own, named.UnionBy(ModelCatalog.All, model => model.Info.Id), cancellation);
        var evidence = BoatEvidence.Of(pool);
        Adviser = new(evidence, options.Models ?? [.. evidence.Columns.Select(column => column.Model!)]) { Efficiency = options.Efficiency };

        List<Dataset> all = [.. _own.Union(Arguments.Listed(options.Align))];
        Warnings =
        [
            .. Implausible.Values(Flow.Planing, (Variable.Density, boat.Density), (Variable.Viscosity, boat.Viscosity), (Variable.Allowance, boat.Allowance)),
            .. InputWarnings.Of(all),
            .. pool.Warnings,
            .. all.SelectMany(dataset => FarOff.Warnings(dataset)),
            .. all.Where(dataset => dataset.Origin == Origin.File).SelectMany(OnLooseFile),
        ];
        if (options.Align.Count > 0)
        {
            Adviser = Adviser with { Alignment = Align(boat) };
        }
    }

    public BoatOptions Options { get; }

    public BoatAdviser Adviser { get; }

    public List<Message> Warnings { get; }

    /// <summary>Warnings that put no input in doubt.</summary>
    public List<Message> Remarks { get; } = [];

    public BoatResults Results(List<BoatAdvice> entries) =>
        new(Adviser, entries.AsReadOnly(), _own.ConvertAll(dataset => dataset.Id)) { IsSelection = Options.Models is not null };

    /// <summary>A loose file takes what it lacks from the options or the boat, perhaps unmeant.</summary>
    private static IEnumerable<Message> OnLooseFile(Dataset file)
    {
        if (!BoatScreen.Run(file).Any())
        {
            yield return $"{file.Table.Name}: it has no free-running row that can be scored, so it adds no evidence; if it is of another hull, import it with its own beam, weight and LCG";
            yield break;
        }

        var constants = new Coverage(file.Table, file.Descriptor).UsedConstants.ToList();
        var size = constants.Exists(constant => constant.Field == Field.Beam) ? "it is taken to be of the boat's size; " : "";
        var assumed = (
            from constant in constants
            let form = constant.Field.Info()
            select $"{form.Name} {constant.Value.Digits()}{(form.NeedsUnit ? $" {form.UsualUnit}" : "")}"
        ).ToList();
        if (assumed.Count > 0)
        {
            yield return $"{file.Table.Name}: {size}for what it does not give, its runs take {Words.List(assumed)}; to change or confirm that, import it with its own";
        }
    }

    private Alignment Align(Boat boat)
    {
        List<BoatRow> rows = [];
        foreach (var dataset in Options.Align.Distinct())
        {
            var own = BoatScreen.Run(dataset).ToList();
            if (own.Count == 0)
            {
                throw new InputException($"{dataset.Table.Name}: it has no free-running run from CV 1 up, so there is nothing to align to. Check its speeds and beam.");
            }

            if (own.Count < dataset.RowCount)
            {
                var unused = Enumerable.Range(1, dataset.RowCount).Except(own.Select(row => row.Row));
                Remarks.Add($"{dataset.Table.Name}: not aligned to row {Words.Runs(unused)}, below CV 1 or incomplete; validating it gives each row's reason");
            }

            if (HullDifferences.Of(own, boat).ToList() is [_, ..] differences)
            {
                Warnings.Add($"{dataset.Table.Name}: its runs differ plainly from this boat, so their correction may not hold: {string.Join("; ", differences)}");
            }

            if (own.Exists(row => Neighborhood.WithinFactor(row.Boat.Beam, boat.Beam, SameSize) && row.Boat.Allowance < boat.Allowance))
            {
                Remarks.Add($"{dataset.Table.Name}: its runs count as smoother than the boat, so the answer lies above them; if they are of this very boat, give {Setting.NoAllowance}");
            }

            rows.AddRange(own);
        }

        var alignment = new Alignment(Adviser.First, rows, boat, Adviser.Evidence);
        Message unbalanced = $"{Adviser.First.Info.Id} finds no balance on {Words.List(Words.RowsByDataset(alignment.Unbalanced.Select(row => (row.Dataset.Id, row.Row))))}";
        if (alignment.Runs.Count == 0)
        {
            throw new InputException($"{unbalanced}, so there is nothing to align to. Check the runs' weight, beam and center of gravity, or choose another model.");
        }

        if (alignment.Unbalanced.Count > 0)
        {
            Warnings.Add($"{unbalanced}, which therefore correct nothing");
        }

        return alignment;
    }
}
