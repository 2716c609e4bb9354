using Base64Gen.CompilerServices;
#if NET
using System.Numerics;
#endif

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// Converts a run of blocks to digits or back. The last block may be short, and the destination has exactly the right size.
/// A vector kernel takes the whole blocks if their shape has one, and the scalar kernel the rest.
/// </summary>
internal static class BlocksKernel<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint blocks = 0;
#if NET
        if (Vector.IsHardwareAccelerated)
            blocks = EncodeByVectors(source, digits);
#endif
        nuint read = blocks * Alphabet<TAlphabet>.GroupBytes;
        nuint written = blocks * Alphabet<TAlphabet>.GroupSymbols;
        if (read < (uint)source.Length)
            ScalarBlocks<TAlphabet, TChar>.Encode(Unchecked.From(source, read), Unchecked.From(digits, written));
    }

    /// <summary>Returns the length of <paramref name="digits"/>, or of some blocks before one that is not clean or overflows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint blocks = 0;
#if NET
        if (Vector.IsHardwareAccelerated)
            blocks = DecodeByVectors(digits, destination);
#endif
        nuint read = blocks * Alphabet<TAlphabet>.GroupSymbols;
        nuint written = blocks * Alphabet<TAlphabet>.GroupBytes;
        if (read < (uint)digits.Length)
            read += ScalarBlocks<TAlphabet, TChar>.Decode(Unchecked.From(digits, read), Unchecked.From(destination, written));
        return read;
    }

#if NET
    [MethodImpl(AggressiveInlining)]
    private static nuint EncodeByVectors(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        if (TwoByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
            return TwoByteBlocks<TAlphabet, TChar>.Encode(source, digits);
        if (FourByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
            return FourByteBlocks<TAlphabet, TChar>.Encode(source, digits);
        if (SixteenByteBlocks<TAlphabet, TChar>.Suits)
            return SixteenByteBlocks<TAlphabet, TChar>.Encode(source, digits);
        if (SixteenByteNumbers<TAlphabet, TChar>.Suits)
            return SixteenByteNumbers<TAlphabet, TChar>.Encode(source, digits);
        return 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint DecodeByVectors(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        if (TwoByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
            return TwoByteBlocks<TAlphabet, TChar>.Decode(digits, destination);
        if (FourByteBlocks<TAlphabet, TChar>.Suits(digits.Length))
            return FourByteBlocks<TAlphabet, TChar>.Decode(digits, destination);
        if (EightByteBlocks<TAlphabet, TChar>.Suits)
            return EightByteBlocks<TAlphabet, TChar>.Decode(digits, destination);
        if (SixteenByteBlocks<TAlphabet, TChar>.Suits)
            return SixteenByteBlocks<TAlphabet, TChar>.Decode(digits, destination);
        if (SixteenByteNumbers<TAlphabet, TChar>.Suits)
            return SixteenByteNumbers<TAlphabet, TChar>.Decode(digits, destination);
        return 0;
    }
#endif
}
