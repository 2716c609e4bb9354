using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The scalar kernels: a block is one word if it has at most 8 bytes, and a <see cref="LargeBlock{TAlphabet, TChar}"/> if not.
/// </summary>
internal static class ScalarBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint BlockBytes { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupBytes; }

    private static uint BlockDigits { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupSymbols; }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint read = 0;
        nuint written = 0;
        for (; read + BlockBytes <= (uint)source.Length; read += BlockBytes, written += BlockDigits)
            EncodeBlock(Unchecked.Slice(source, read, BlockBytes), Unchecked.Slice(digits, written, BlockDigits));
        if (read < (uint)source.Length)
            EncodeShortBlock(Unchecked.From(source, read), Unchecked.From(digits, written));
    }

    /// <summary>Returns the length of <paramref name="digits"/>, or of the blocks before one that is not clean or overflows.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint length = (uint)digits.Length;
        nuint read = 0;
        nuint written = 0;
        for (; read + BlockDigits <= length; read += BlockDigits, written += BlockBytes)
        {
            if (!TryDecodeBlock(Unchecked.Slice(digits, read, BlockDigits), Unchecked.Slice(destination, written, BlockBytes)))
                return read;
        }

        return read == length || TryDecodeShortBlock(Unchecked.From(digits, read), Unchecked.From(destination, written)) ? length : read;
    }

    // This is kept out of the loops, so that every length in them is a constant.
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeShortBlock(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.TruncatesLastBlock))
            TruncatedBlock<TAlphabet, TChar>.Encode(block, digits);
        else
            EncodeBlock(block, digits);
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryDecodeShortBlock(ReadOnlySpan<TChar> digits, Span<byte> block) =>
        Alphabet<TAlphabet>.Has(AlphabetTraits.TruncatesLastBlock)
            ? TruncatedBlock<TAlphabet, TChar>.Decode(digits, block) == DecodeErrorKind.None
            : TryDecodeBlock(digits, block);

    [MethodImpl(AggressiveInlining)]
    private static void EncodeBlock(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        if (BlockBytes <= sizeof(ulong))
            WordDigits<TAlphabet, TChar>.Write(BigEndian.Read(block), digits);
        else
            LargeBlock<TAlphabet, TChar>.Encode(block, digits);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeBlock(ReadOnlySpan<TChar> digits, Span<byte> block)
    {
        if (BlockBytes > sizeof(ulong))
            return LargeBlock<TAlphabet, TChar>.TryDecode(digits, block);

        return WordDigits<TAlphabet, TChar>.TryRead(digits, out ulong value) && BigEndian.TryWrite(value, block);
    }
}
