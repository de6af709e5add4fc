using MathNet.Numerics.Statistics;
using Planing.Validation.Advice;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>
/// Loads runs beside a boat. A folder describes its own hull. A loose file takes the boat's dead rise if it lacks one, and
/// the boat's size and water only if its own numbers are of that size: a model's runs must never get the ship's beam.
/// </summary>
public static class BoatRuns
{
    private const string FreshWater = "1000 kg/m3";

    // As factors: between two measurements of one hull, two loadings of it, and its resistance and theory. Forces go as the
    // cube of the scale, so a model of even two thirds the size is outside the last.
    private const double SameLength = 1.05,
        LikeLcg = 1.3,
        LikeWeight = 1.5,
        LikeResistance = 2;

    /// <summary>For <see cref="BoatOptions.Align"/>.</summary>
    /// <param name="idOrPath">A bundled id, a dataset folder or a file.</param>
    /// <param name="boat">The boat.</param>
    /// <param name="layout">How a file is laid out.</param>
    /// <param name="cancellation">Stops a long read.</param>
    /// <exception cref="InputException">It cannot be read, or lacks a size and does not show that it is the boat's.</exception>
    public static IReadOnlyList<Dataset> ToAlign(string idOrPath, Boat boat, LoadOptions? layout = null, CancellationToken cancellation = default) =>
        Load(idOrPath, boat, layout ?? new(), mustShowSize: true, cancellation);

    /// <summary>For <see cref="BoatOptions.Evidence"/>. A file that shows no size at all is taken to have the boat's.</summary>
    /// <inheritdoc cref="ToAlign" path="/param"/>
    /// <exception cref="InputException">It cannot be read, or lacks a size and shows that it is not the boat's.</exception>
    public static IReadOnlyList<Dataset> AsEvidence(string idOrPath, Boat boat, LoadOptions? layout = null, CancellationToken cancellation = default) =>
        Load(idOrPath, boat, layout ?? new(), mustShowSize: false, cancellation);

    private static IReadOnlyList<Dataset> Load(string idOrPath, Boat boat, LoadOptions layout, bool mustShowSize, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(idOrPath);
        using var culture = new InvariantCulture();
        if (Directory.Exists(idOrPath) || Bundle.Ids.Contains(idOrPath))
        {
            return Dataset.LoadAll([idOrPath], layout, cancellation);
        }

        Dataset Read(LoadOptions options) => Dataset.LoadAll([idOrPath], options with { WarnOfUnusedOptions = false }, cancellation)[0];

        var atAnyScale = layout with { Deadrise = layout.Deadrise ?? boat.Section.Deadrise, Density = layout.Density ?? FreshWater };
        var alone = Read(atAnyScale with { AllowIncomplete = true });
        var coverage = new Coverage(alone.Table, alone.Descriptor);
        if (coverage.IsFreeRunning && !HasSizeOf(boat, alone))
        {
            return [Read(atAnyScale)];
        }

        var sized = Read(WithParticulars(layout, boat));
        var addsNothing = BoatScreen.For(sized) is null || (!mustShowSize && !BoatScreen.Run(sized).Any());
        if (addsNothing || (HasSizeOf(boat, sized) && (!mustShowSize || ShowsSize(coverage))))
        {
            return [sized];
        }

        throw OfAnotherSize(alone, coverage);
    }

    private static InputException OfAnotherSize(Dataset file, Coverage coverage)
    {
        (Variable Variable, Message Setting)[] sizes =
        [
            (Variable.Beam, Setting.Beam.Taking("LENGTH")),
            (Variable.Weight, Setting.Weight.Taking("FORCE")),
            (Variable.Lcg, Setting.Lcg.Taking("LENGTH")),
        ];
        var lacking = Array.FindAll(sizes, size => !IsNamed(coverage, size.Variable));
        var settings = Message.Join(" ", lacking.Select(size => size.Setting));
        var remedy = new Message($"planing import {file.Table.Name} {Setting.Folder.Option} DIR {Setting.Deadrise.Option} DEG {Setting.Density.Option} DENSITY", "Dataset.Load and");
        return new(
            $"{file.Table.Place}: it does not give its {Words.List(lacking.Select(size => size.Variable.Id()))}, and cannot take the boat's, as its numbers do not show that it is of the boat's size. "
                + $"Add the columns, or make it a dataset with {remedy} {settings}, and use that."
        );
    }

    private static LoadOptions WithParticulars(LoadOptions layout, Boat boat) =>
        layout with
        {
            Deadrise = layout.Deadrise ?? boat.Section.Deadrise,
            Beam = layout.Beam ?? $"{boat.Beam} m",
            Weight = layout.Weight ?? $"{boat.Weight} N",
            Lcg = layout.Lcg ?? $"{boat.Lcg} m",
            Vcg = layout.Vcg ?? $"{boat.Vcg} m",
            Loa = layout.Loa ?? (boat.Length is { } length ? $"{length} m" : null),
            TowHeight = layout.TowHeight ?? $"{boat.TowHeight} m",
            ThrustAngle = layout.ThrustAngle ?? (boat.HorizontalThrust ? "horizontal" : $"{boat.ThrustAngle.Degrees}"),
            Density = layout.Density ?? $"{boat.Density} kg/m3",
            Viscosity = layout.Viscosity ?? $"{boat.Viscosity} m2/s",
        };

    private static bool IsNamed(Coverage coverage, Variable variable) =>
        coverage.Constants(variable).Any() || coverage.Columns.Any(column => variable == Variable.Weight ? column.IsWeight : column.Variable == variable);

    /// <summary>Whether it gives a length of the hull, a weight or a resistance with a unit. Coefficients are the same at every scale.</summary>
    private static bool ShowsSize(Coverage coverage) =>
        coverage
            .Columns.Select(column => column.Field)
            .Concat(coverage.UsedConstants.Select(constant => constant.Field))
            .Select(field => field.Info())
            .Any(info => info.Dimension is Dimension.Force or Dimension.Volume || (info.Dimension == Dimension.Length && info.Variable is Variable.Beam or Variable.Loa or Variable.Lcg));

    private static bool HasSizeOf(Boat boat, Dataset dataset)
    {
        var rows = Thinning.Thin([.. BoatScreen.Run(dataset)], most: 100).Kept;
        var runs = RunError.Of(ModelCatalog.Get(LeadingTheory.Standard), rows, boat);

        // What no row gives cannot differ.
        static bool IsNearOne(IEnumerable<double> ratios, double factor) => !(Math.Abs(Math.Log(ratios.Where(double.IsFinite).Median())) > Math.Log(factor));

        return rows.Count > 0
            && IsNearOne(rows.Select(row => row.Boat.Beam / boat.Beam), SameLength)
            && IsNearOne(rows.Select(row => row.Boat.Length / boat.Length ?? double.NaN), SameLength)
            && IsNearOne(rows.Select(row => row.Boat.Lcg / boat.Lcg), LikeLcg)
            && IsNearOne(rows.Select(row => row.Boat.Weight / boat.Weight), LikeWeight)
            && IsNearOne(runs.Select(run => run.Row.DragWeight / run.Predicted(Quantity.Resistance)), LikeResistance);
    }
}
