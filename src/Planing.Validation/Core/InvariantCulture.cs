using System.Globalization;

namespace Planing.Validation.Core;

/// <summary>
/// Makes the culture invariant for the length of a public call, so that a host's decimal comma appears in neither
/// our text nor ScottPlot's tick labels. The culture flows into tasks that the call starts.
/// </summary>
internal sealed class InvariantCulture : IDisposable
{
    private readonly CultureInfo _previous = CultureInfo.CurrentCulture;

    public InvariantCulture() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public void Dispose() => CultureInfo.CurrentCulture = _previous;
}
