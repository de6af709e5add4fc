using MathNet.Numerics.Statistics;
using Planing.Validation.Boats;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>
/// Loads runs beside a boat. A folder describes its own hull. A loose file takes the boat's dead rise if it lacks one, and
/// the boat's size and water only if its own numbers show that size: a model's runs must never get the ship's beam.
/// </summary>
public sealed class BoatRuns(Boat boat)
{
    /// <summary>As a factor: two statements of one length or weight.</summary>
    private const double Same = 1.03;

    /// <summary>Measured resistance over theory, on real hulls. Forces go as the cube of the scale, so any model lies far below it.</summary>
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

    /// <summary>The same for <see cref="BoatOptions.Evidence"/>. A file that shows no size has the boat's, and one of another size that lacks its own adds nothing.</summary>
    /// <exception cref="InputException">It cannot be read.</exception>
    public IReadOnlyList<Dataset> AsEvidence(string idOrPath, CancellationToken cancellation = default) => Load(idOrPath, isToAlign: false, cancellation);

    private static IEnumerable<FieldInfo> FormsIn(Coverage file) =>
        file.Columns.Select(column => column.Field).Concat(file.UsedConstants.Select(constant => constant.Field)).Select(field => field.Info());

    /// <summary>Where there is an LCG, a lift is the weight.</summary>
    private static bool Is(FieldInfo form, Variable variable) => form.Variable == variable || (variable, form.Variable) == (Variable.Weight, Variable.Lift);

    private static bool Names(Coverage file, Variable variable) => FormsIn(file).Any(form => Is(form, variable));

    private static InputException Lacking(Coverage file, string why)
    {
        var lacking = Array.FindAll(Needed, size => !Names(file, size.Variable));
        var settings = Message.Join(" ", lacking.Select(size => size.Setting));
        var remedy = new Message($"planing import {file.Table.Name} {Setting.Folder.Option} DIR {Setting.Deadrise.Option} DEG {Setting.Density.Option} DENSITY", "Dataset.Load and");
        return new(
            $"{file.Table.Place}: it does not give its {Words.List(lacking.Select(size => size.Variable.Id()))}, and cannot take the boat's, as {why}. "
                + $"Add the columns, or make it a dataset with {remedy} {settings}, and use that."
        );
    }

    private IReadOnlyList<Dataset> Load(string idOrPath, bool isToAlign, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(idOrPath);
        using var culture = new InvariantCulture();
        if (Directory.Exists(idOrPath) || Bundle.Ids.Contains(idOrPath))
        {
            return Dataset.LoadAll([idOrPath], Layout, cancellation);
        }

        Dataset Read(LoadOptions options) => Dataset.LoadAll([idOrPath], options with { WarnOfUnusedOptions = false }, cancellation)[0];

        var alone = Read(InTank() with { AllowIncomplete = true });
        var file = new Coverage(alone.Table, alone.Descriptor);
        if (file.IsFreeRunning && IsOfBoatsSize(file, alone) != true)
        {
            return [Read(InTank())];
        }

        var sized = Read(AsTheBoat());
        var lacksLcg = LcgVaries && !Names(file, Variable.Lcg);
        if (BoatScreen.For(sized) is null || (!lacksLcg && (IsOfBoatsSize(file, sized) ?? !isToAlign)))
        {
            return [sized];
        }

        return isToAlign ? throw Lacking(file, lacksLcg ? "the boat's LCG is a range" : "its numbers do not show that it is of the boat's size") : [alone];
    }

    /// <summary>By the surest thing that the file states with a unit; null if it has only coefficients, which are the same at every scale.</summary>
    /// <param name="file">What it states.</param>
    /// <param name="filled">The same with what it lacks taken from the boat.</param>
    private bool? IsOfBoatsSize(Coverage file, Dataset filled)
    {
        var rows = Thinning.Thin([.. BoatScreen.Run(filled)]).Kept;
        bool States(Variable variable) => FormsIn(file).Any(form => Is(form, variable) && form.NeedsUnit);
        bool Matches(Variable variable, Func<Boat, double?> size) =>
            States(variable) && rows.Exists(row => size(row.Boat) / size(boat) is > 1 / Same and < Same);

        if (States(Variable.Beam) || (States(Variable.Loa) && boat.Length is not null))
        {
            return States(Variable.Beam) ? Matches(Variable.Beam, each => each.Beam) : Matches(Variable.Loa, each => each.Length);
        }

        // One hull is run at several loadings, so either will do.
        if (States(Variable.Weight) || States(Variable.Lcg))
        {
            return Matches(Variable.Weight, each => each.Weight) || (!LcgVaries && Matches(Variable.Lcg, each => each.Lcg));
        }

        if (!States(Variable.Drag))
        {
            return null;
        }

        var ratios = RunError.Of(ModelCatalog.Get(LeadingTheory.Standard), rows, boat).Select(run => run.Row.DragWeight / run.Predicted(Quantity.Resistance));
        return OwnResistance.Contains(ratios.Where(double.IsFinite).Median());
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
