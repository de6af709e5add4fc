using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Planing.Validation.Core;

/// <summary>The root of a JSON file format.</summary>
internal interface IVersioned
{
    /// <summary>Makes the format's own serializer context, so that this folder need not know the formats.</summary>
    static abstract JsonSerializerContext CreateContext(JsonSerializerOptions options);

    /// <summary>Adds the keys that are not properties of the record.</summary>
    static virtual void AddKeys(JsonTypeInfo contract) { }

    int FormatVersion { get; }
}

/// <summary>Reads and writes the JSON that users keep: descriptors, chine files and report manifests.</summary>
internal static class JsonFile
{
    public const int Version = 1;

    private static JsonSerializerOptions Options() => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
        WriteIndented = true,
        NewLine = "\n",
    };

    public static string Write<T>(T value)
        where T : IVersioned => JsonSerializer.Serialize(value, Format<T>.Contract) + "\n";

    public static T Read<T>(Source source, string kind)
        where T : IVersioned
    {
        // The reader finds a byte-order mark, which Notepad and PowerShell write.
        using var reader = new StreamReader(new MemoryStream(source.Bytes.ToArray()));
        var text = reader.ReadToEnd();
        GitLeftovers.Refuse(source with { Bytes = System.Text.Encoding.UTF8.GetBytes(text) });
        try
        {
            // The version comes first: a later format may hold keys that this one would refuse.
            using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            if (
                document.RootElement.ValueKind != JsonValueKind.Object
                || !document.RootElement.TryGetProperty("format_version", out var version)
            )
            {
                throw source.Error(
                    $"not a {kind}: it has no \"format_version\". Add \"format_version\": {Version} if you wrote it yourself."
                );
            }

            return version.GetRawText() == $"{Version}"
                ? JsonSerializer.Deserialize(text, Format<T>.Contract)!
                : throw source.Error(
                    $"format_version is {Words.Quote(version.GetRawText())}, and this release reads version {Version}. Update planing."
                );
        }
        catch (JsonException error)
        {
            var key = error.Path is ['$', '.', .. var path] ? path : null;
            var problem = Explain(error, key, Words.List(Format<T>.Contract.Properties.Select(property => property.Name)));
            throw new InputException($"{new Place(source.Name, error.LineNumber + 1, error.BytePositionInLine + 1, key)}: not a valid {kind}: {problem}.");
        }
    }

    private static string Explain(JsonException error, string? key, string keys)
    {
        if (error.Message.Contains("could not be mapped", StringComparison.Ordinal))
        {
            return $"this key is unknown. The keys are {keys}";
        }

        if (error.Message.Contains("missing required", StringComparison.Ordinal))
        {
            return $"a key is missing. The keys are {keys}";
        }

        return key is null
            ? "this is not valid JSON. Check the commas, quotes and brackets"
            : "the value is not of the kind that this key takes. "
                + "Quote a value that has a unit, as in \"4 in\", leave other numbers bare, and check the spelling of a choice";
    }

    private static class Format<T>
        where T : IVersioned
    {
        public static readonly JsonTypeInfo<T> Contract = Create();

        private static JsonTypeInfo<T> Create()
        {
            var options = Options();
            options.TypeInfoResolver = T.CreateContext(Options()).WithAddedModifier(T.AddKeys);
            return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
        }
    }
}
