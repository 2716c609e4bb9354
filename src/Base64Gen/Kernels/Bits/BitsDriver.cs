using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The common case of <see cref="Packing.Bits"/> in one step: a whole input on one line, with nothing to skip.
/// It applies <see cref="BitsRules{TAlphabet, TChar}"/> to the ending and gives the rest to a kernel.
/// </summary>
internal static class BitsDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        if (source.IsEmpty)
            return 0;
        ulong symbols = BitsRules<TAlphabet, TChar>.SymbolCount((uint)source.Length), length = BitsRules<TAlphabet, TChar>.EndedLength(symbols);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        BitsRules<TAlphabet, TChar>.WriteEnding(Unchecked.Slice(destination, 0, (nuint)length), (uint)symbols);
        BitsKernel<TAlphabet, TChar>.Encode(source, Unchecked.Slice(destination, 0, (nuint)symbols));
        return (int)length;
    }

    /// <summary>Returns the bytes written, or the complement of the index from which the full rules must go on.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (text.IsEmpty || !BitsRules<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return ~0;
        uint bytes = BitsRules<TAlphabet, TChar>.ByteCount(symbols);
        if (bytes > (uint)destination.Length || Unchecked.MayOverlap(destination, text))
            return ~0;

        nuint done = BitsKernel<TAlphabet, TChar>.Decode(Unchecked.Slice(text, 0, symbols), Unchecked.Slice(destination, 0, bytes));
        return done == symbols ? (int)bytes : Resume(done);
    }

    /// <summary>Returns what <see cref="Decode"/> would, and writes nothing.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Measure(ReadOnlySpan<TChar> text)
    {
        if (text.IsEmpty || !BitsRules<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return ~0;
        nuint done = BitsKernel<TAlphabet, TChar>.CountSymbols(Unchecked.Slice(text, 0, symbols));
        return done == symbols ? (int)BitsRules<TAlphabet, TChar>.ByteCount(symbols) : Resume(done);
    }

    /// <summary>A count digit is judged together with the group before it, which may be the last one done.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Resume(nuint done) =>
        ~(int)(Rules<TAlphabet>.Has(AlphabetTraits.CountDigit) && done > 0 ? done - Rules<TAlphabet>.GroupSymbols : done);
}
