using System.Buffers.Binary;
using System.IO.Compression;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>
/// Wraps pixels as a PNG file, with no row filters, which gain little on flat colors. Even at its quickest, Skia's encoder takes
/// more time than drawing a plot does; the runtime's zlib is twice as fast.
/// </summary>
internal static class PngFile
{
    private const byte BitDepth = 8,
        RgbaColorType = 6,
        NoFilter = 0;

    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    /// <param name="bitmap">Opaque, in <see cref="SKColorType.Rgba8888"/>.</param>
    public static byte[] Of(SKBitmap bitmap)
    {
        using var pixels = new MemoryStream();
        using (var zlib = new ZLibStream(pixels, Quick))
        {
            var rows = bitmap.GetPixelSpan();
            for (var row = 0; row < bitmap.Height; row++)
            {
                zlib.WriteByte(NoFilter);
                zlib.Write(rows.Slice(row * bitmap.RowBytes, 4 * bitmap.Width));
            }
        }

        byte[] header = [.. BigEndian((uint)bitmap.Width), .. BigEndian((uint)bitmap.Height), BitDepth, RgbaColorType, 0, 0, 0];
        return [0x89, .. "PNG\r\n\x1A\n"u8, .. Chunk("IHDR"u8, header), .. Chunk("IDAT"u8, pixels.ToArray()), .. Chunk("IEND"u8, [])];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] body = [.. type, .. data];
        var crc = uint.MaxValue;
        foreach (var value in body)
        {
            crc = CrcTable[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~crc)];
    }

    /// <summary>CRC-32, by its polynomial with the bits reversed.</summary>
    private static uint CrcOfByte(int value)
    {
        var crc = (uint)value;
        for (var bit = 0; bit < 8; bit++)
        {
            crc = (crc >> 1) ^ (crc % 2 * 0xEDB88320);
        }

        return crc;
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
