using System.Runtime.InteropServices;
using Base64Gen.Kernels;
using static Base64Gen.Formats.Ascii85Digits;

namespace Base64Gen.Formats;

/// <summary>Writes Ascii85: the codec takes each run of data between blocks of zeros.</summary>
internal static class Ascii85Writer
{
    private const string Opener = "<~";
    private const string Closer = "~>";

    public static long TextLength(ReadOnlySpan<byte> data, bool delimiters)
    {
        ReadOnlySpan<uint> blocks = MemoryMarshal.Cast<byte, uint>(data);
        long zeroBlocks = Runs.Count(blocks, 0u);
        long length = zeroBlocks + ((blocks.Length - zeroBlocks) * BlockDigits) + GetEncodedLength(data.Length % BlockBytes);
        return delimiters ? Opener.Length + length + Closer.Length : length;
    }

    /// <summary>Returns the length, or -1 if there is no room or the spans overlap.</summary>
    public static int Write(ReadOnlySpan<byte> data, Span<char> destination, bool delimiters)
    {
        if (Unchecked.Overlap<char>(data, destination))
            return -1;
        if (!delimiters)
            return WriteBody(data, destination);

        int bodyRoom = destination.Length - Opener.Length - Closer.Length;
        int body = bodyRoom < 0 ? -1 : WriteBody(data, destination.Slice(Opener.Length, bodyRoom));
        if (body < 0)
            return -1;

        Opener.AsSpan().CopyTo(destination);
        Closer.AsSpan().CopyTo(destination.Slice(Opener.Length + body));
        return Opener.Length + body + Closer.Length;
    }

    private static int WriteBody(ReadOnlySpan<byte> data, Span<char> destination)
    {
        int written = 0;
        while (true)
        {
            ReadOnlySpan<uint> blocks = MemoryMarshal.Cast<byte, uint>(data);
            int zero = blocks.IndexOf(0u);
            ReadOnlySpan<byte> run = zero < 0 ? data : data.Slice(0, zero * BlockBytes);
            if (!TryEncodeToChars(run, destination.Slice(written), out int digits))
                return -1;

            written += digits;
            if (zero < 0)
                return written;

            int zeroBlocks = Runs.CountLeading(blocks.Slice(zero), 0u);
            if (zeroBlocks > destination.Length - written)
                return -1;

            destination.Slice(written, zeroBlocks).Fill(ZeroBlock);
            written += zeroBlocks;
            data = data.Slice((zero + zeroBlocks) * BlockBytes);
        }
    }
}
