using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The common case of <see cref="Packing.Bits"/> in one step: a whole input on one line, with nothing to skip.
/// It applies <see cref="BitsEnding{TAlphabet, TChar}"/> to the ending and gives the rest to a kernel.
/// </summary>
internal static class BitsDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        source.Length <= ShortRun.Symbols * Alphabet<TAlphabet>.Bits / 8 ? Encode<ShortRun>(source, destination) : Encode<AnyRun>(source, destination);

    /// <summary>Returns the bytes written, or the complement of the index from which the full rules must go on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Decode(ReadOnlySpan<TChar> text, Span<byte> destination) =>
        text.Length <= ShortRun.Symbols ? Decode<ShortRun>(text, destination) : Decode<AnyRun>(text, destination);

    /// <summary>Returns what <see cref="Decode(ReadOnlySpan{TChar}, Span{byte})"/> would, and writes nothing.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Measure(ReadOnlySpan<TChar> text)
    {
        if (text.IsEmpty || !BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return ~0;
        nuint done = BitsKernel<TAlphabet, TChar>.CountSymbols(Unchecked.Slice(text, 0, symbols));
        return done == symbols ? (int)BitsEnding<TAlphabet, TChar>.ByteCount(symbols) : Resume(done);
    }

    // Compiled once for each size, so that a short call saves no registers for loops that it does not run.
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int Encode<TSize>(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        if (source.IsEmpty)
            return 0;
        ulong symbols = BitsEnding<TAlphabet, TChar>.SymbolCount((uint)source.Length), length = BitsEnding<TAlphabet, TChar>.EndedLength(symbols);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        BitsEnding<TAlphabet, TChar>.WriteEnding(Unchecked.Slice(destination, 0, (nuint)length), (uint)symbols);
        BitsKernel<TAlphabet, TChar>.Encode<TSize>(source, Unchecked.Slice(destination, 0, (nuint)symbols));
        return (int)length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int Decode<TSize>(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (text.IsEmpty || !BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return ~0;
        uint bytes = BitsEnding<TAlphabet, TChar>.ByteCount(symbols);
        if (bytes > (uint)destination.Length || Unchecked.MayOverlap(destination, text))
            return ~0;

        nuint done = BitsKernel<TAlphabet, TChar>.Decode<TSize>(Unchecked.Slice(text, 0, symbols), Unchecked.Slice(destination, 0, bytes));
        return done == symbols ? (int)bytes : Resume(done);
    }

    /// <summary>A count digit is judged together with the group before it, which may be the last one done.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Resume(nuint done) =>
        ~(int)(Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) && done > 0 ? done - Alphabet<TAlphabet>.GroupSymbols : done);
}
