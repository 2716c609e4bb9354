using Base64Gen.Kernels;
using static Base64Gen.Formats.Ascii85Digits;

namespace Base64Gen.Formats;

/// <summary>Reads Ascii85: the codec takes each run of digits between shortcuts. <see cref="Ascii85Faults"/> says why it failed.</summary>
internal static class Ascii85Reader
{
    /// <summary>This is <c>Array.MaxLength</c>. A text with many shortcuts can hold more bytes than that.</summary>
    public const int MaxBytes = 0x7FFFFFC7;

    /// <summary>Returns the length, or -1 if the text is not valid, there is no room or the spans overlap.</summary>
    public static int Read(ReadOnlySpan<char> text, Span<byte> destination)
    {
        var frame = Ascii85Frame.Of(text);
        return frame.HasFault || Unchecked.Overlap(destination, text) ? -1 : ReadBody(frame.BodyOf(text), destination);
    }

    /// <summary>Returns null if the text is not valid.</summary>
    public static byte[]? ReadToArray(ReadOnlySpan<char> text)
    {
        var frame = Ascii85Frame.Of(text);
        ReadOnlySpan<char> body = frame.BodyOf(text);
        long length = ByteCount(body);
        if (frame.HasFault || length > MaxBytes)
            return null;

        byte[] bytes = length == 0 ? [] : new byte[length];
        return ReadBody(body, bytes) < 0 ? null : bytes;
    }

    /// <summary>Counts the bytes in a body. The count means nothing if the body is not valid.</summary>
    public static long ByteCount(ReadOnlySpan<char> body)
    {
        int zeroBlocks = Runs.Count(body, ZeroBlock);
        int digits = Runs.CountInRange(body, '!', 'u');
        return ((long)zeroBlocks * BlockBytes) + GetMaxDecodedLength(digits);
    }

    private static int ReadBody(ReadOnlySpan<char> body, Span<byte> destination)
    {
        int written = 0;
        while (true)
        {
            int zero = body.IndexOf(ZeroBlock);
            if (!TryDecodeFromChars(zero < 0 ? body : body.Slice(0, zero), destination.Slice(written), out int bytes))
                return -1;

            written += bytes;
            if (zero < 0)
                return written;

            int zeroBlocks = Runs.CountLeading(body.Slice(zero), ZeroBlock);
            if (bytes % BlockBytes != 0 || zeroBlocks > (destination.Length - written) / BlockBytes)
                return -1;

            destination.Slice(written, zeroBlocks * BlockBytes).Clear();
            written += zeroBlocks * BlockBytes;
            body = body.Slice(zero + zeroBlocks);
        }
    }
}
