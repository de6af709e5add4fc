using Planing.Models.Theories;

namespace Planing.Models;

/// <summary>Every built-in model.</summary>
public static class ModelCatalog
{
    /// <summary>The models, in the order of reports and output columns.</summary>
    public static IReadOnlyList<IModel> All { get; } =
        Array.AsReadOnly<IModel>([
            new Shuford(),
            new ShufordBuoyant(),
            new Calibrated(),
            new Shuford1954(),
            new ShufordWagner(),
            new VeeDrag(),
            new Savitsky(),
            new Brown1971(),
            new Zarnick(),
            new ZarnickGarme(),
            new KorvinSavitskyLehman(),
            new Brown(),
            new Schnitzer(),
            new Crewe(),
            new Farshing(),
            new FarshingDivided(),
            new Locke(),
            new WadlinChristopher(),
            new Wagner2D(),
            new Wagner(),
            new Bollay(),
            new Sottorf(),
            new Sedov(),
            new PerringJohnston(),
            new Korvin(),
            new PerryLiftingLine(),
            new Perry(),
            new PerryMeasured(),
            new Weinig(),
            new Prandtl(),
            new AirfoilCrossflow(),
            new WadlinChristopherSubmerged(),
        ]);

    /// <summary>The model with this id.</summary>
    /// <exception cref="KeyNotFoundException">There is none; the message lists the ids.</exception>
    public static IModel Get(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return All.FirstOrDefault(model => model.Info.Id == id)
            ?? throw new KeyNotFoundException($"There is no model '{id}'. Choose from: {string.Join(", ", All.Select(model => model.Info.Id))}.");
    }
}
