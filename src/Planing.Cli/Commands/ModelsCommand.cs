using Planing.Validation.Core;

namespace Planing.Cli.Commands;

internal static class ModelsCommand
{
    private static readonly Flag Ids = new("ID", "ID", "Models to show in full.");

    public static Verb Verb =>
        new("List the models, or show some in full.", Ids, [Flags.Format], ["models", "models shuford savitsky"], Run);

    public static IModel Find(string id)
    {
        try
        {
            return ModelCatalog.Get(id);
        }
        catch (KeyNotFoundException error)
        {
            throw new InputException(error.Message);
        }
    }

    private static int Run(Call call)
    {
        var ids = call.All(Ids);
        var models = (ids.Length > 0 ? ids.Select(Find) : ModelCatalog.All).Select(model => model.Info).ToList();
        if (call.WantsJson)
        {
            call.Terminal.Json(new() { { "models", models.Select(ToJson) } });
        }
        else if (ids.Length > 0)
        {
            call.Terminal.Lines(string.Join("\n\n", models.Select(Describe)));
        }
        else
        {
            call.Terminal.Table(
                ["Model", "Sections", "Stated range", "Provenance"],
                models.Select(model => new object?[] { model.Id, model.Sections, model.Range, model.Provenance.Id() })
            );
            call.Terminal.Lines(
                string.Concat(
                    models
                        .Where(model => model.Provenance is Provenance.Suspect or Provenance.Unavailable)
                        .Select(model => $"\n{model.Id} is {model.Provenance.Id()}. {model.Note}")
                ) + "\nFor a model's source and equation: planing models ID"
            );
        }

        return Exit.Done;
    }

    private static string Describe(ModelInfo model) =>
        $"""
            {model.Id}: {model.Name}

            {model.Equation}

            Source: {model.Source}
            Sections: {model.Sections}
            Stated range: {model.Range}
            Provenance: {model.Provenance.Id()}
            {model.Note}
            """.TrimEnd();

    private static Json ToJson(ModelInfo model) =>
        new()
        {
            { "model", model.Id },
            { "name", model.Name },
            { "source", model.Source },
            { "equation", model.Equation },
            { "sections", model.Sections },
            { "range", model.Range },
            { "provenance", model.Provenance },
            { "note", model.Note },
        };
}
