using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// Converts a run of blocks to digits or back. The last block may be short, and the destination has exactly the right size.
/// </summary>
internal static class BlocksKernel<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
#if NET
        if (TwoByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
        {
            int blocks = TwoByteBlocks<TAlphabet, TChar>.Encode(source, digits);
            source = source.Slice(blocks * 2);
            digits = digits.Slice(blocks * 3);
        }
#endif
        if (!source.IsEmpty)
            ScalarBlocks<TAlphabet, TChar>.Encode(source, digits);
    }

    /// <summary>Returns the length of <paramref name="digits"/>, or of some blocks before one that is not clean or overflows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        int read = 0;
#if NET
        if (TwoByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
        {
            int blocks = TwoByteBlocks<TAlphabet, TChar>.Decode(digits, destination);
            read = blocks * 3;
            destination = destination.Slice(blocks * 2);
        }
#endif
        return (uint)read + (read == digits.Length ? 0 : ScalarBlocks<TAlphabet, TChar>.Decode(digits.Slice(read), destination));
    }
}
