using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Blocks;

/// <summary>The common case of <see cref="Packing.Blocks"/> in one step: a whole input on one line, with nothing to skip.</summary>
internal static class BlocksDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        ulong length = BlocksEnding<TAlphabet, TChar>.SymbolCount((uint)source.Length);
        if (length > (uint)destination.Length || (length > 0 && Unchecked.MayOverlap<TChar>(source, destination)))
            return -1;
        BlocksKernel<TAlphabet, TChar>.Encode(source, Unchecked.Slice(destination, 0, (nuint)length));
        return (int)length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (!BlocksEnding<TAlphabet, TChar>.TryCountBytes((uint)text.Length, out uint bytes))
            return Attempt.Declined;
        if (bytes > (uint)destination.Length || Unchecked.MayOverlap(destination, text))
            return Attempt.Declined;

        nuint done = BlocksKernel<TAlphabet, TChar>.Decode(text, Unchecked.Slice(destination, 0, bytes));
        return done == (uint)text.Length ? Attempt.Done((int)bytes) : Attempt.StoppedAfter<TAlphabet>(done);
    }
}
