using System.Globalization;

namespace Planing.Validation.Results;

/// <summary>Prints a number exactly as the format G7 does, in a fraction of its time. A large points.csv has tens of millions.</summary>
internal static class SevenDigits
{
    /// <summary>As in -1.234567E-308.</summary>
    public const int MostBytes = 14;

    private const int Digits = 7;

    /// <summary>Scaling is off by about 1e-9 at most, so it can only round the wrong way this near to a half.</summary>
    private const double Doubt = 1e-6;

    /// <summary>All exact in binary. They bring numbers from 1e-4 to below 1e7, which G7 prints without an exponent, to seven whole digits.</summary>
    private static ReadOnlySpan<double> Scales => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

    /// <returns>The part of the buffer that holds it, in ASCII.</returns>
    public static ReadOnlySpan<byte> Format(double value, Span<byte> buffer)
    {
        var (size, decimals) = (Math.Abs(value), 0);
        while (decimals < Scales.Length - 1 && size * Scales[decimals] < Scales[Digits - 1])
        {
            decimals++;
        }

        var scaled = size * Scales[decimals];
        var rounded = Math.Round(scaled);
        if (scaled >= Scales[Digits - 1] && rounded < Scales[Digits] && Math.Abs(scaled - rounded) < 0.5 - Doubt)
        {
            return Print(value < 0, (uint)rounded, decimals, buffer);
        }

        // Adding zero takes the sign off a negative zero.
        (value + 0.0).TryFormat(buffer, out var length, "G7", CultureInfo.InvariantCulture);
        return buffer[..length];
    }

    /// <summary>From the right, and without the zeros that end a fraction.</summary>
    private static ReadOnlySpan<byte> Print(bool isNegative, uint digits, int decimals, Span<byte> buffer)
    {
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        var start = buffer.Length;
        for (var place = -decimals; place <= 0 || digits > 0; place++, digits /= 10)
        {
            buffer[--start] = (byte)('0' + digits % 10);
            if (place == -1)
            {
                buffer[--start] = (byte)'.';
            }
        }

        if (isNegative)
        {
            buffer[--start] = (byte)'-';
        }

        return buffer[start..];
    }
}
