namespace Planing.Validation.Reporting.Html;

/// <summary>The styles and scripts that are embedded in this library.</summary>
internal static class Asset
{
    public static Stream Open(string name) => typeof(Asset).Assembly.GetManifestResourceStream($"html/{name}")!;

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
