using System.Text.RegularExpressions;
using Planing.Validation.Reading;

namespace Planing.Validation.Predicting;

/// <summary>A form in which a file can give a predicted quantity.</summary>
/// <param name="Prefix">What stands before the model's name.</param>
/// <param name="Quantity">What it gives.</param>
/// <param name="Factor">The value in this form divided by the quantity, such as λ for cl_beam.</param>
internal sealed record PredictionForm(string Prefix, Quantity Quantity, Func<Condition, double> Factor)
{
    public bool IsFreeRunning => Quantities.FreeRunning.Contains(Quantity);
}

/// <summary>A column of a predictions file, by its place from 0, and where its values go.</summary>
internal sealed record PredictionTarget(int Cell, PredictionColumn Column, PredictionForm Form);

/// <summary>Reads the header of a predictions file. A bare name holds cl_area; a prefix such as lcp_lm. names another quantity.</summary>
internal static partial class PredictionNames
{
    private static readonly PredictionForm[] Forms =
    [
        new("cl_area", Quantity.Lift, _ => 1),
        new("cl_beam", Quantity.Lift, condition => condition.AreaOverBeamSquared),
        new("cd_area", Quantity.Drag, _ => 1),
        new("cd_beam", Quantity.Drag, condition => condition.AreaOverBeamSquared),
        new("lcp_lm", Quantity.CenterOfPressure, _ => 1),
        new("lcp_b", Quantity.CenterOfPressure, condition => condition.LengthBeam),
        .. Quantities.FreeRunning.Select(quantity => new PredictionForm(quantity.Column(), quantity, _ => 1)),
    ];

    public static List<PredictionTarget> Targets(Source source, Records records, IReadOnlyList<IModel> builtIn, int points, int boats)
    {
        Dictionary<string, ModelInfo> models = new(StringComparer.OrdinalIgnoreCase);
        List<PredictionTarget> targets = [];
        foreach (var (cell, header) in records.Names.Index())
        {
            if (cell == records.IndexOf("dataset") || cell == records.IndexOf("row") || IsIndex(records, cell))
            {
                continue;
            }

            var (form, name) = Split(Words.OneLine(header));
            models.TryAdd(name, new(name, name) { Source = $"Read from {Path.GetFileName(source.Name)}" });

            // A model has one column for the fixed-trim rows, and another for the free-running ones.
            var sibling = targets.Find(target => target.Column.Info == models[name] && target.Form.IsFreeRunning == form.IsFreeRunning);
            var column = sibling?.Column ?? new(models[name], null, form.IsFreeRunning ? boats : points);
            var isTwin = targets.Exists(target => target.Column == column && target.Form.Quantity == form.Quantity);
            if ((isTwin ? "another column gives the same quantity for this model" : Problem(name, builtIn)) is { } problem)
            {
                throw new InputException(
                    $"{new Place(source.Name, null, cell + 1, header)}: {problem}. "
                        + $"Remove the column, or give it a name such as my-cfd for lift or lcp_lm.my-cfd for the center of pressure."
                );
            }

            targets.Add(new(cell, column, form));
        }

        return targets.Count > 0
            ? targets
            : throw source.Error("there is no column of predictions. Add one for each model, after dataset and row.");
    }

    /// <summary>pandas and R write their row numbers without a name, and make one up when they read them again.</summary>
    private static bool IsIndex(Records records, int cell) =>
        (Unnamed().IsMatch(records.Names[cell]) || records.Names[cell] is "index" or "level_0" or "X")
        && records.Rows.All(row => !NumberText.TryParse(row[cell], out var number) || double.IsInteger(number.Value));

    private static (PredictionForm Form, string Model) Split(string header)
    {
        var parts = header.Split('.', 2, StringSplitOptions.TrimEntries);
        var form = Array.Find(Forms, form => form.Prefix.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
        return form is not null && parts.Length == 2 ? (form, parts[1]) : (Forms[0], header.Trim());
    }

    private static string? Problem(string name, IReadOnlyList<IModel> builtIn)
    {
        if (Unnamed().IsMatch(name))
        {
            return "it has no model name";
        }

        var withoutSpray = name.Replace(BoatColumns.SpraySuffix, "", StringComparison.OrdinalIgnoreCase);
        if (builtIn.Any(model => model.Info.Id.Equals(withoutSpray, StringComparison.OrdinalIgnoreCase)))
        {
            return "a built-in model has this name";
        }

        if (Fields.All.Any(field => field.Name == name))
        {
            return "this names a quantity, but every column other than dataset and row must be named after a model";
        }

        return NamesAnotherQuantity(name)
            ? "it would be read as a model's cl_area, but its name suggests another quantity. "
                + $"To name a quantity, start with one of these and a dot: {Words.List(Forms.Select(form => form.Prefix))}"
            : null;
    }

    /// <summary>Whether the name holds a quantity in a form that is not read, as lift.cfd and cfd_lcp_lm do.</summary>
    private static bool NamesAnotherQuantity(string name)
    {
        var prefix = name.Split('.')[0];
        if (prefix.Length > 1 && prefix != name && ColumnNames.Resolve(prefix, "", LiftBasis.Beam).Field is not (null or Field.ClArea))
        {
            return true;
        }

        var words = $"_{NonWord().Replace(name, "_")}_";
        return Forms.Skip(1).Any(form => words.Contains($"_{form.Prefix}_", StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@"^(|Unnamed: [0-9.]+|\.\.\.[0-9]+)$")]
    private static partial Regex Unnamed();

    [GeneratedRegex(@"\W")]
    private static partial Regex NonWord();
}
