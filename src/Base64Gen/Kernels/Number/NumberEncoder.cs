using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;
using static Base64Gen.Kernels.Number.NumberLimit;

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
        if (source.Length is 0 or > MaxBytes)
            return source.IsEmpty ? 0 : -1;

        return EncodeInLine(source, destination, stackalloc ulong[WordsFor(source.Length)]);
    }

    /// <summary>
    /// The same for a source that is not empty and is within the limit, so that a caller's constant length folds into it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int EncodeInLine(ReadOnlySpan<byte> source, Span<TChar> destination, Span<ulong> scratch)
    {
        var number = new BigNumber<TAlphabet>(source, scratch);
        int length = LeadingZeros(source) + number.DigitCount;
        if (length > destination.Length)
            return -1;

        number.WriteDigits(destination.Slice(0, length));
        return length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static TChar[]? EncodeToArray(ReadOnlySpan<byte> source)
    {
        if (source.Length is 0 or > MaxBytes)
            return source.IsEmpty ? [] : null;

        var number = new BigNumber<TAlphabet>(source, stackalloc ulong[WordsFor(source.Length)]);
        var text = new TChar[LeadingZeros(source) + number.DigitCount];
        number.WriteDigits<TChar>(text);
        return text;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static unsafe string? EncodeToString(ReadOnlySpan<byte> source)
    {
        if (source.Length is 0 or > MaxBytes)
            return source.IsEmpty ? "" : null;

        var number = new BigNumber<TAlphabet>(source, stackalloc ulong[WordsFor(source.Length)]);
        string text = new('\0', LeadingZeros(source) + number.DigitCount);
        fixed (char* start = text)
            number.WriteDigits(new Span<char>(start, text.Length));
        return text;
    }

    /// <summary>Counts the leading zero bytes. Each is written as one copy of the first symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int LeadingZeros(ReadOnlySpan<byte> source)
    {
        int zeros = 0;
        while (zeros < source.Length && source[zeros] == 0)
            zeros++;
        return zeros;
    }
}
