using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The common case of <see cref="Packing.Bits"/> in one step: a whole input on one line, with nothing to skip.
/// It applies <see cref="BitsEnding{TAlphabet, TChar}"/> and gives the rest to a kernel.
/// </summary>
internal static class BitsDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        if (BitsKernel<TAlphabet, TChar>.TryEncodeHex(source, destination, default(TAlphabet).Radix))
            return 2 * source.Length;

        uint least = BitsKernel<TAlphabet, TChar>.LeastShortRun;
        uint most = ShortRun.Symbols * (uint)Alphabet<TAlphabet>.Bits / 8;
        return (uint)source.Length - least <= most - least
            ? Encode<ShortRun>(source, destination)
            : Encode<OtherRun>(source, destination);
    }

    /// <summary>Stripping the padding can make a long text short, so the second form takes either.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        // An ending never reaches back past a whole lane, so a text that is longer than a lane has a lane of symbols.
        bool mayHaveEnding = Alphabet<TAlphabet>.Has(AlphabetTraits.ReadsPadding | AlphabetTraits.CountDigit);
        uint least = BitsKernel<TAlphabet, TChar>.LeastShortRun;
        least += least > 0 && mayHaveEnding ? 1u : 0u;
        return (uint)text.Length - least <= ShortRun.Symbols - least
            ? Decode<ShortRun>(text, destination)
            : Decode<AnyRun>(text, destination);
    }

    /// <summary>Gives what <see cref="Decode(ReadOnlySpan{TChar}, Span{byte})"/> would, and writes nothing.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Attempt Measure(ReadOnlySpan<TChar> text)
    {
        if (text.IsEmpty || !BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return Attempt.Declined;

        nuint done = BitsKernel<TAlphabet, TChar>.CountSymbols(Unchecked.Slice(text, 0, symbols));
        return done == symbols ? Attempt.Done((int)BitsEnding<TAlphabet, TChar>.ByteCount(symbols)) : StoppedAt(done);
    }

    // Compiled once for each size, so that a short call saves no registers for loops that it does not run.
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int Encode<TSize>(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        if (MayBeEmpty<TSize>() && source.IsEmpty)
            return 0;

        ulong symbols = typeof(TSize) == typeof(ShortRun)
            ? BitsEnding<TAlphabet, TChar>.ShortSymbolCount((uint)source.Length)
            : BitsEnding<TAlphabet, TChar>.SymbolCount((uint)source.Length);
        ulong length = BitsEnding<TAlphabet, TChar>.EndedLength(symbols);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        BitsEnding<TAlphabet, TChar>.WriteEnding(Unchecked.Slice(destination, 0, (nuint)length), (uint)symbols);
        BitsKernel<TAlphabet, TChar>.Encode<TSize>(source, Unchecked.Slice(destination, 0, (nuint)symbols));
        return (int)length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Attempt Decode<TSize>(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if ((MayBeEmpty<TSize>() && text.IsEmpty) || !BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols))
            return Attempt.Declined;

        uint bytes = BitsEnding<TAlphabet, TChar>.ByteCount(symbols);
        if (bytes > (uint)destination.Length || Unchecked.MayOverlap(destination, text))
            return Attempt.Declined;

        nuint done = BitsKernel<TAlphabet, TChar>.Decode<TSize>(Unchecked.Slice(text, 0, symbols), Unchecked.Slice(destination, 0, bytes));
        return done == symbols ? Attempt.Done((int)bytes) : StoppedAt(done);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool MayBeEmpty<TSize>() => typeof(TSize) != typeof(ShortRun) || BitsKernel<TAlphabet, TChar>.LeastShortRun == 0;

    /// <summary>A count digit is judged together with the group before it, which may be the last one done.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Attempt StoppedAt(nuint done)
    {
        bool mayBeLast = Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) && done > 0;
        return Attempt.StoppedAfter<TAlphabet>(mayBeLast ? done - Alphabet<TAlphabet>.GroupSymbols : done);
    }
}
