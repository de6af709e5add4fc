using System.Runtime.CompilerServices;

namespace Planing.Validation.Core;

/// <summary>The usual exceptions for the lists that a caller passes.</summary>
internal static class Arguments
{
    public static List<T> Listed<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
        where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        List<T> listed = [.. items];
        return listed.Exists(item => item is null) ? throw new ArgumentException("An item is null.", name) : listed;
    }

    /// <summary>No list means the catalog.</summary>
    public static List<IModel> Models(IEnumerable<IModel>? models, [CallerArgumentExpression(nameof(models))] string name = "")
    {
        var listed = Listed(models ?? ModelCatalog.All, name);
        return Twins(listed) is { } problem ? throw new ArgumentException(problem, name) : listed;
    }

    /// <summary>What is wrong, if two models share an id.</summary>
    public static string? Twins(IEnumerable<IModel> models)
    {
        var twin = models.CountBy(model => model.Info.Id, StringComparer.OrdinalIgnoreCase).FirstOrDefault(id => id.Value > 1).Key;
        return twin is null ? null : $"Two models have the id {Words.Quote(twin)}. Rename one.";
    }
}
