using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>A table of theories, or a full description of each.</summary>
internal sealed class ModelsSummary(IReadOnlyList<ModelInfo> models, bool inFull) : ISummary
{
    private const string Symbols = """
        τ is trim, β is dead rise and Γ is dihedral. λ is the mean wetted length in beams, and A is the aspect ratio, 1/λ.
        CV is the speed coefficient V/√(g·beam), and C is the crossflow coefficient of the chines.
        """;

    public void Write(PlainText text)
    {
        if (inFull)
        {
            text.Lines(string.Join("\n\n", models.Select(Describe)));
            return;
        }

        text.Table(
                ["Theory", "Sections that it covers", "Range that its source states", "Provenance"],
                models.Select(model => new object?[] { model.Id, model.Sections, model.Range, model.Provenance.Id() })
            )
            .Lines()
            .Lines(Symbols)
            .Lines("The provenance says how closely our copy of a theory follows its source:");
        foreach (var provenance in models.Select(model => model.Provenance).Distinct().Order())
        {
            text.Lines($"  {provenance.Id()}: {provenance.Meaning()}.");
        }

        text.Lines();
        foreach (var model in models.Where(model => model.Provenance is Provenance.Suspect or Provenance.Unavailable))
        {
            text.Lines($"{model.Id} is {model.Provenance.Id()}. {model.Note}");
        }

        text.Lines("To see a theory's source and equation, name it, as in: planing models shuford");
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
            Sections that it covers: {model.Sections}
            Range that its source states: {model.Range}
            Provenance: {model.Provenance.Id()}, which means that {model.Provenance.Meaning()}
            {model.Note}
            """.TrimEnd();
}
