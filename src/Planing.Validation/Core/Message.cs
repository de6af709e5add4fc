using System.Globalization;
using System.Runtime.CompilerServices;

namespace Planing.Validation.Core;

/// <summary>What a message is about. Code that must pick out a message tests this, and never searches its words.</summary>
internal enum MessageKind
{
    General,

    /// <summary>A file does not say where its forces act, so they are taken through the center of gravity.</summary>
    ForcesThroughCenter,
}

/// <summary>
/// Words for the user. It is written as an interpolated string, in which a <see cref="Setting"/> is named once for the
/// tool and once for a C# caller, and a <see cref="Core.Place"/> is remembered. All other text stays as it is.
/// </summary>
/// <remarks>
/// A conditional or a switch of interpolated strings is a plain string, and so is one that is added to a plain string.
/// That would lose the caller's wording, so a test looks for it: cast one arm to Message, or use <c>if</c>.
/// </remarks>
[InterpolatedStringHandler]
internal sealed record Message
{
    public Message(string forTool, string forLibrary) => (ForTool, ForLibrary) = (forTool, forLibrary);

    /// <summary>For the compiler, which then appends the parts.</summary>
    public Message(int literalLength, int formattedCount)
        : this("", "") { }

    /// <summary>With options of the planing tool, which is how reports print it too.</summary>
    public string ForTool { get; private set; }

    public string ForLibrary { get; private set; }

    /// <summary>The first that it names.</summary>
    public Place? Place { get; private set; }

    /// <summary>A message that quotes another takes its kind.</summary>
    public MessageKind Kind { get; private set; }

    public static implicit operator Message(string text) => new(text, text);

    public static Message Join(string separator, IEnumerable<Message> messages) =>
        messages.DefaultIfEmpty("").Aggregate((Message all, Message next) => $"{all}{separator}{next}");

    public Message OfKind(MessageKind kind) => this with { Kind = kind };

    public void AppendLiteral(string text) => AppendFormatted(new Message(text, text));

    public void AppendFormatted<T>(T value, string? format = null) =>
        AppendLiteral(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString() ?? "");

    public void AppendFormatted(Setting setting) => AppendFormatted(new Message(setting.Option, setting.Property));

    public void AppendFormatted(Place place)
    {
        Place ??= place;
        AppendLiteral(place.ToString());
    }

    public void AppendFormatted(Message? part)
    {
        ForTool += part?.ForTool;
        ForLibrary += part?.ForLibrary;
        Place ??= part?.Place;
        if (part is { Kind: not MessageKind.General })
        {
            Kind = part.Kind;
        }
    }

    public override string ToString() => ForTool;
}
