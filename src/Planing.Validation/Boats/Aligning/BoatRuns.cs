using MathNet.Numerics.Statistics;
using Planing.Validation.Boats;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>
/// Loads runs beside a boat. A dataset folder describes its own hull. A loose file of tank runs takes the boat's dead rise if it
/// lacks one, but takes the boat's size and water only if its own numbers show that size: a model must never get the ship's beam.
/// </summary>
public sealed class BoatRuns(Boat boat)
{
    /// <summary>Measured resistance over theory, on real hulls. Forces go as the cube of the scale, so any model lies far below this.</summary>
    private static readonly Interval OwnResistance = new(0.8, 2);

    private static readonly (Variable Variable, Message Setting)[] Needed =
    [
        (Variable.Beam, Setting.Beam.Taking("LENGTH")),
        (Variable.Weight, Setting.Weight.Taking("FORCE")),
        (Variable.Lcg, Setting.Lcg.Taking("LENGTH")),
    ];

    /// <summary>How a file is laid out.</summary>
    public LoadOptions Layout { get; init; } = new();

    /// <summary>Whether several centers of gravity will be tried, so that the boat has none to lend.</summary>
    public bool LcgVaries { get; init; }

    /// <summary>Loads a bundled id, a dataset folder or a file, for <see cref="BoatOptions.Align"/>.</summary>
    /// <exception cref="InputException">It cannot be read, or lacks a size and does not show that it is the boat's.</exception>
    public IReadOnlyList<Dataset> ToAlign(string idOrPath, CancellationToken cancellation = default)
    {
        // Runs that do not say where their forces act take the boat's lines, so the reader's note about that would be untrue.
        var datasets = Load(idOrPath, isToAlign: true, cancellation);
        return [.. datasets.Select(dataset => dataset.IsBundled ? dataset : dataset.WithoutNotes(MessageKind.ForcesThroughCenter))];
    }

    /// <summary>
    /// The same for <see cref="BoatOptions.Evidence"/>. A file that shows no size takes the boat's. A file that shows
    /// another size, but does not give its beam, weight and LCG, adds nothing.
    /// </summary>
    /// <exception cref="InputException">It cannot be read.</exception>
    public IReadOnlyList<Dataset> AsEvidence(string idOrPath, CancellationToken cancellation = default) => Load(idOrPath, isToAlign: false, cancellation);

    /// <summary>Loads a file or a dataset folder for <see cref="BoatOptions.Trial"/>. Whatever it does not give is the boat's own.</summary>
    /// <exception cref="InputException">It cannot be read, or it gives no LCG while <see cref="LcgVaries"/>.</exception>
    public IReadOnlyList<Dataset> AsTrial(string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var culture = new InvariantCulture();
        var lent = AsTheBoat() with { AllowIncomplete = true };
        var datasets = Reader(path, isSeaTrial: true, cancellation)(LcgVaries ? lent with { Lcg = Layout.Lcg } : lent);
        if (datasets.Find(dataset => dataset.IsBundled) is { } bundled)
        {
            throw new InputException($"{bundled.Id} is a tank test, and not a sea trial. Give it with {Setting.Align}.");
        }

        if (datasets.Find(dataset => !CoverageOf(dataset).NamesLcg) is { } lacking)
        {
            throw new InputException(
                $"{lacking.Table.Place}: it does not give the LCG at the trial, and cannot take the boat's, as the boat's LCG is a range. "
                    + $"Add a column such as \"LCG (m)\", measured ahead of the transom."
            );
        }

        return datasets.AsReadOnly();
    }

    private static IEnumerable<FieldInfo> FormsIn(Coverage file) =>
        file.Columns.Select(column => column.Field).Concat(file.UsedConstants.Select(constant => constant.Field)).Select(field => field.Info());

    /// <summary>Where there is an LCG, a lift is the weight.</summary>
    private static bool Is(FieldInfo form, Variable variable) => form.Variable == variable || (variable, form.Variable) == (Variable.Weight, Variable.Lift);

    private static bool Names(Coverage file, Variable variable) => FormsIn(file).Any(form => Is(form, variable));

    private static InputException Lacking(Coverage file, string why)
    {
        var lacking = Array.FindAll(Needed, size => !Names(file, size.Variable));
        var settings = Message.Join(" ", lacking.Select(size => size.Setting));
        var remedy = new Message(
            $"planing import {file.Table.Name} {Setting.Folder.Option} DIR {Setting.Deadrise.Option} DEG {Setting.Density.Option} DENSITY",
            "Dataset.Load and"
        );
        return new(
            $"{file.Table.Place}: it does not give its {Words.List(lacking.Select(size => size.Variable.Id()))}, and cannot take the boat's, as {why}. "
                + $"Add the columns, or make it a dataset with {remedy} {settings}, and use that."
        );
    }

    /// <summary>Reads each table once. Later calls only review it again, with other values for what it lacks.</summary>
    private static Func<LoadOptions, List<Dataset>> Reader(string idOrPath, bool isSeaTrial, CancellationToken cancellation)
    {
        Dictionary<string, Table> tables = [];
        return options =>
        {
            var loader = (options with { WarnOfUnusedOptions = false }).Loader(cancellation);
            return (loader with { Options = loader.Options with { IsSeaTrial = isSeaTrial }, TablesRead = tables }).Load([idOrPath]);
        };
    }

    private static Coverage CoverageOf(Dataset dataset) => new(dataset.Table, dataset.Descriptor);

    private IReadOnlyList<Dataset> Load(string idOrPath, bool isToAlign, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(idOrPath);
        using var culture = new InvariantCulture();
        if (Directory.Exists(idOrPath) || Bundle.Ids.Contains(idOrPath))
        {
            return Dataset.LoadAll([idOrPath], Layout, cancellation);
        }

        // The first reading has every value of the boat, so that no column is left out for want of one.
        var read = Reader(idOrPath, isSeaTrial: false, cancellation);
        var first = read(AsTheBoat() with { AllowIncomplete = true })[0];
        if (isToAlign && TrialColumns.PowerColumn(first.Table) is not null && !CoverageOf(first).IsFreeRunning)
        {
            // A sea trial that was given as tank runs may have other names for its speed and trim.
            read = Reader(idOrPath, isSeaTrial: true, cancellation);
            first = read(AsTheBoat() with { AllowIncomplete = true })[0];
        }

        if (isToAlign && !CoverageOf(first).IsFreeRunning && TrialColumns.PowerColumn(first.Table) is { } power)
        {
            throw new InputException(
                $"{first.Table.Place}: {Setting.Align} needs a speed with a trim or a resistance, and does not use the power in {Words.Quote(power)}. "
                    + $"If this is a sea trial of the whole boat, give it with {Setting.Trial} instead."
            );
        }

        return [AtItsOwnSize(options => read(options)[0], isToAlign)];
    }

    /// <summary>The file with the boat's size and water if it shows that size, and otherwise as the tank model that it describes.</summary>
    private Dataset AtItsOwnSize(Func<LoadOptions, Dataset> read, bool isToAlign)
    {
        var alone = read(InTank() with { AllowIncomplete = true });
        var file = CoverageOf(alone);
        if (file.IsFreeRunning && IsOfBoatsSize(file, alone) != true)
        {
            return read(InTank());
        }

        var sized = read(AsTheBoat());
        if (BoatScreen.For(sized) is null)
        {
            return sized;
        }

        if (LcgVaries && !Names(file, Variable.Lcg))
        {
            return isToAlign ? throw Lacking(file, "the boat's LCG is a range") : alone;
        }

        // Coefficients alone show no size. They can count as evidence at any size, but aligning needs their Reynolds number.
        var mayTakeBoatsSize = IsOfBoatsSize(file, sized) ?? !isToAlign;
        if (mayTakeBoatsSize)
        {
            return sized;
        }

        return isToAlign ? throw Lacking(file, "its numbers do not show that it is of the boat's size") : alone;
    }

    /// <summary>Judges by the surest thing that the file states with a unit; null if it has only coefficients, which are the same at every scale.</summary>
    /// <param name="file">What the file states.</param>
    /// <param name="filled">The same file, with what it lacks taken from the boat.</param>
    private bool? IsOfBoatsSize(Coverage file, Dataset filled)
    {
        var rows = Thinning.Thin([.. BoatScreen.Run(filled)]).Kept;
        bool States(Variable variable) => FormsIn(file).Any(form => Is(form, variable) && form.NeedsUnit);
        bool Matches(Variable variable, Func<Boat, double> size) => States(variable) && rows.Exists(row => BoatCase.AreSame(size(row.Boat), size(boat)));

        if (States(Variable.Beam))
        {
            return Matches(Variable.Beam, each => each.Beam);
        }

        if (States(Variable.Loa) && boat.Length is not null)
        {
            return Matches(Variable.Loa, each => each.Length ?? double.NaN);
        }

        // One hull is run at several loadings, so either will do.
        if (States(Variable.Weight) || States(Variable.Lcg))
        {
            return Matches(Variable.Weight, each => each.Weight) || (!LcgVaries && Matches(Variable.Lcg, each => each.Lcg));
        }

        if (States(Variable.Drag))
        {
            var runs = RunError.Of(ModelCatalog.Get(LeadingTheory.Standard), rows, boat with { Allowance = 0 });
            return OwnResistance.Contains(runs.Select(run => run.Resistance / run.Theory.Resistance).Where(double.IsFinite).Median());
        }

        // A towed model has no engine.
        return TrialColumns.PowerColumn(file.Table) is null ? null : true;
    }

    /// <summary>What holds at any scale: the boat's dead rise, and fresh water.</summary>
    private LoadOptions InTank() =>
        Layout with
        {
            Deadrise = Layout.Deadrise ?? boat.Section.Deadrise,
            Density = Layout.Density ?? "1000 kg/m3",
            Viscosity = Layout.Viscosity ?? $"{Coverage.FreshWaterViscosity} m2/s",
        };

    private LoadOptions AsTheBoat() =>
        Layout with
        {
            Deadrise = Layout.Deadrise ?? boat.Section.Deadrise,
            Beam = Layout.Beam ?? $"{boat.Beam} m",
            Weight = Layout.Weight ?? $"{boat.Weight} N",
            Lcg = Layout.Lcg ?? $"{boat.Lcg} m",
            Vcg = Layout.Vcg ?? $"{boat.Vcg} m",
            Loa = Layout.Loa ?? (boat.Length is { } length ? $"{length} m" : null),
            TowHeight = Layout.TowHeight ?? $"{boat.TowHeight} m",
            ThrustAngle = Layout.ThrustAngle ?? (boat.HorizontalThrust ? "horizontal" : $"{boat.ThrustAngle.Degrees}"),
            Density = Layout.Density ?? $"{boat.Density} kg/m3",
            Viscosity = Layout.Viscosity ?? $"{boat.Viscosity} m2/s",
        };
}
