using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>The scalar kernels: a block is one word if it fits a chunk, and several if not.</summary>
internal static class ScalarBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Enough chunks or limbs for the largest block, 64 bytes, in any radix.</summary>
    private const int MaxWords = 12;

    private static uint BlockBytes { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.GroupBytes; }

    private static uint BlockDigits { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.GroupSymbols; }

    private static bool LowFirst { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst); }

    private static bool FitsOneChunk { [MethodImpl(AggressiveInlining)] get => BlockDigits <= Chunk<TAlphabet>.Digits; }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint read = 0, written = 0;
        for (; read + BlockBytes <= (uint)source.Length; read += BlockBytes, written += BlockDigits)
            EncodeBlock(Unchecked.Slice(source, read, BlockBytes), Unchecked.Slice(digits, written, BlockDigits));
        if (read < (uint)source.Length)
            EncodeBlock(source.Slice((int)read), digits.Slice((int)written));
    }

    /// <summary>Returns the length of <paramref name="digits"/>, or of the blocks before one that is not clean or overflows.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint length = (uint)digits.Length, read = 0, written = 0;
        for (; read + BlockDigits <= length; read += BlockDigits, written += BlockBytes)
        {
            if (!TryDecodeBlock(Unchecked.Slice(digits, read, BlockDigits), Unchecked.Slice(destination, written, BlockBytes)))
                return read;
        }

        return read == length || TryDecodeBlock(digits.Slice((int)read), destination.Slice((int)written)) ? length : read;
    }

    [MethodImpl(AggressiveInlining)]
    private static void EncodeBlock(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        if (!FitsOneChunk)
        {
            EncodeLargeBlock(block, digits);
            return;
        }

        // Division by a constant is a multiplication, and yields the low digit first.
        ulong value = Limbs.ReadFirst(block, (uint)block.Length);
        nuint last = (uint)digits.Length - 1;
        for (nuint i = 0; i < last; i++)
        {
            ulong rest = BlockBytes <= sizeof(uint) ? (uint)value / Alphabet<TAlphabet>.Radix : value / Alphabet<TAlphabet>.Radix;
            Unchecked.WriteChar(digits, LowFirst ? i : last - i, Alphabet<TAlphabet>.Symbol((nuint)(value - (rest * Alphabet<TAlphabet>.Radix))));
            value = rest;
        }

        Unchecked.WriteChar(digits, LowFirst ? last : 0, Alphabet<TAlphabet>.Symbol((nuint)value));
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeBlock(ReadOnlySpan<TChar> digits, Span<byte> block)
    {
        if (!FitsOneChunk)
            return TryDecodeLargeBlock(digits, block);

        uint seen = 0;
        ulong value = 0;
        nuint last = (uint)digits.Length - 1;
        for (nuint i = 0; i <= last; i++)
            value = (value * Alphabet<TAlphabet>.Radix) + Scan<TAlphabet, TChar>.Digit(digits, LowFirst ? last - i : i, ref seen);
        if (seen >= Marker.First || value >> (8 * block.Length) != 0)
            return false;

        for (nuint end = (uint)block.Length; end > 0; value >>= 8)
            Unchecked.Write(block, --end, (byte)value);
        return true;
    }

    [MethodImpl(Jit.Optimize)]
    private static void EncodeLargeBlock(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        Span<ulong> chunks = stackalloc ulong[MaxWords];
        int count = RadixEncoder<TAlphabet, TChar>.ToChunks(block, chunks);
        RadixEncoder<TAlphabet, TChar>.WriteDigits(chunks.Slice(0, count), digits);
        if (LowFirst)
            digits.Reverse();
    }

    [MethodImpl(Jit.Optimize)]
    private static bool TryDecodeLargeBlock(scoped ReadOnlySpan<TChar> digits, Span<byte> block)
    {
        if (LowFirst)
        {
            Span<TChar> reversed = stackalloc TChar[digits.Length];
            digits.CopyTo(reversed);
            reversed.Reverse();
            digits = reversed;
        }

        Span<ulong> limbs = stackalloc ulong[MaxWords];
        nuint count = 0;
        if (!RadixDecoder<TAlphabet, TChar>.TryAppend(digits, limbs, ref count) || Limbs.ByteCount(limbs.Slice(0, (int)count)) > block.Length)
            return false;
        Limbs.WriteBytes(limbs.Slice(0, (int)count), block);
        return true;
    }
}
