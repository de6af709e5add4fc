namespace Planing.Validation.Reporting.Summaries;

internal sealed class ModelsSummary(IReadOnlyList<ModelInfo> models, bool inFull) : ISummary
{
    public void Write(PlainText text)
    {
        if (inFull)
        {
            text.Lines(string.Join("\n\n", models.Select(Describe)));
            return;
        }

        text.Table(
                ["Model", "Sections", "Stated range", "Provenance"],
                models.Select(model => new object?[] { model.Id, model.Sections, model.Range, model.Provenance.Id() })
            )
            .Lines();
        foreach (var model in models.Where(model => model.Provenance is Provenance.Suspect or Provenance.Unavailable))
        {
            text.Lines($"{model.Id} is {model.Provenance.Id()}. {model.Note}");
        }

        text.Lines("For a model's source and equation: planing models ID");
    }

    public object Json() =>
        new
        {
            models = models.Select(model => new
            {
                model = model.Id,
                name = model.Name,
                source = model.Source,
                equation = model.Equation,
                sections = model.Sections,
                range = model.Range,
                provenance = model.Provenance,
                note = model.Note,
            }),
        };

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
}
