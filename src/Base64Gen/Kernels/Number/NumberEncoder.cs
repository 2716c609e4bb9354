using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Number;

/// <summary>
/// The encoding driver for <see cref="Packing.Number"/>. The length is known only after the conversion,
/// so there is a method for each kind of result. Each gives -1 or null past the limit.
/// </summary>
internal static class NumberEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Also gives -1 if there is no room. All is read before anything is written, so the spans may overlap.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        Span<ulong> chunks = source.Length <= NumberLimit.SmallBytes ? stackalloc ulong[NumberLimit.SmallWords] : stackalloc ulong[NumberLimit.MaxWords];
        int length = Convert(source, chunks, out int count);
        if ((uint)length > (uint)destination.Length)
            return -1;
        RadixEncoder<TAlphabet, TChar>.WriteDigits(chunks.Slice(0, count), destination.Slice(0, length));
        return length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static TChar[]? EncodeToArray(ReadOnlySpan<byte> source)
    {
        Span<ulong> chunks = source.Length <= NumberLimit.SmallBytes ? stackalloc ulong[NumberLimit.SmallWords] : stackalloc ulong[NumberLimit.MaxWords];
        int length = Convert(source, chunks, out int count);
        if (length < 0)
            return null;
        var text = new TChar[length];
        RadixEncoder<TAlphabet, TChar>.WriteDigits(chunks.Slice(0, count), text);
        return text;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static unsafe string? EncodeToString(ReadOnlySpan<byte> source)
    {
        Span<ulong> chunks = source.Length <= NumberLimit.SmallBytes ? stackalloc ulong[NumberLimit.SmallWords] : stackalloc ulong[NumberLimit.MaxWords];
        int length = Convert(source, chunks, out int count);
        if (length < 0)
            return null;
        string text = new('\0', length);
        fixed (char* start = text)
            RadixEncoder<TAlphabet, char>.WriteDigits(chunks.Slice(0, count), new Span<char>(start, length));
        return text;
    }

    /// <summary>Leaves the number in <paramref name="chunks"/>, and returns its digits plus one for each leading zero byte.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Convert(ReadOnlySpan<byte> source, Span<ulong> chunks, out int count)
    {
        count = 0;
        if (source.Length > NumberLimit.MaxBytes)
            return -1;

        int zeros = 0;
        while (zeros < source.Length && source[zeros] == 0)
            zeros++;
        if (zeros == source.Length)
            return zeros;

        count = RadixEncoder<TAlphabet, TChar>.ToChunks(source.Slice(zeros), chunks);
        return zeros + RadixEncoder<TAlphabet, TChar>.DigitCount(chunks.Slice(0, count));
    }
}
