using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// Converts a block of more than 8 bytes as one big number. If the radix is a power of two, the block is split into words instead.
/// </summary>
internal static class LargeBlock<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Enough for the largest block, 64 bytes, in any radix and on any tier.</summary>
    private const int ScratchWords = 16;

    private const uint DigitsInWord = 8;

    /// <summary>Whether a whole block is a 128-bit number that must be converted by division, as a Guid is in Base62.</summary>
    private static bool IsSixteenByteNumber
    {
        [MethodImpl(AggressiveInlining)]
        get => default(TAlphabet).GroupBytes == 16 && BytesInWord == 0 && !Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst);
    }

    /// <summary>The bytes in 8 digits, if the radix is a power of two; otherwise 0.</summary>
    private static uint BytesInWord
    {
        [MethodImpl(AggressiveInlining)]
        get => default(TAlphabet).Radix switch { 2 => 1, 4 => 2, 8 => 3, 16 => 4, 32 => 5, 64 => 6, _ => 0 };
    }

    private static bool FallsIntoWords
    {
        [MethodImpl(AggressiveInlining)]
        get => BytesInWord != 0 && !Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        if (FallsIntoWords)
            EncodeWords(block, digits);
        else if (IsSixteenByteNumber && block.Length == 16)
            RadixEncoder<TAlphabet, TChar>.WriteSixteenBytes(WordAt(block, 0), WordAt(block, sizeof(ulong)), digits);
        else
            EncodeNumber(block, digits);
    }

    /// <summary>Writes nothing if a digit is no symbol or the block overflows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> digits, Span<byte> block) =>
        FallsIntoWords ? TryDecodeWords(digits, block) : TryDecodeNumber(digits, block);

    [MethodImpl(AggressiveInlining)]
    private static ulong WordAt(ReadOnlySpan<byte> block, nuint index) => BigEndian.Swap(Unchecked.Read<byte, ulong>(block, index));

    /// <summary>Counting from the end, every 8 digits make a whole number of bytes, so only the first word may be short.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeWords(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        nuint bytesLeft = (uint)block.Length;
        nuint digitsLeft = (uint)digits.Length;
        while (bytesLeft > BytesInWord)
        {
            bytesLeft -= BytesInWord;
            digitsLeft -= DigitsInWord;
            ulong word = BigEndian.Read(Unchecked.Slice(block, bytesLeft, BytesInWord));
            WordDigits<TAlphabet, TChar>.Write(word, Unchecked.Slice(digits, digitsLeft, DigitsInWord));
        }

        WordDigits<TAlphabet, TChar>.Write(BigEndian.Read(Unchecked.Slice(block, 0, bytesLeft)), Unchecked.Slice(digits, 0, digitsLeft));
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryDecodeWords(ReadOnlySpan<TChar> digits, Span<byte> block)
    {
        Span<ulong> words = stackalloc ulong[(int)(Alphabet<TAlphabet>.GroupSymbols / DigitsInWord)];
        nuint count = ((uint)digits.Length - 1) / DigitsInWord;
        nuint firstDigits = (uint)digits.Length - (count * DigitsInWord);
        for (nuint i = 0; i < count; i++)
        {
            ReadOnlySpan<TChar> eight = Unchecked.Slice(digits, firstDigits + (i * DigitsInWord), DigitsInWord);
            if (!WordDigits<TAlphabet, TChar>.TryRead(eight, out ulong word))
                return false;
            Unchecked.At<ulong>(words, i) = word;
        }

        nuint firstBytes = (uint)block.Length - (count * BytesInWord);
        if (!TryDecodeFirstWord(Unchecked.Slice(digits, 0, firstDigits), Unchecked.Slice(block, 0, firstBytes)))
            return false;

        for (nuint i = 0; i < count; i++)
            _ = BigEndian.TryWrite(Unchecked.At<ulong>(words, i), Unchecked.Slice(block, firstBytes + (i * BytesInWord), BytesInWord));
        return true;
    }

    /// <summary>This is a separate method because the JIT limits how much it inlines into one.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryDecodeFirstWord(ReadOnlySpan<TChar> digits, Span<byte> bytes) =>
        WordDigits<TAlphabet, TChar>.TryRead(digits, out ulong word) && BigEndian.TryWrite(word, bytes);

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeNumber(ReadOnlySpan<byte> block, Span<TChar> digits)
    {
        new BigNumber<TAlphabet>(block, stackalloc ulong[ScratchWords]).WriteDigits(digits);
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst))
            digits.Reverse();
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryDecodeNumber(scoped ReadOnlySpan<TChar> digits, Span<byte> block)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst))
        {
            Span<TChar> reversed = stackalloc TChar[digits.Length];
            digits.CopyTo(reversed);
            reversed.Reverse();
            digits = reversed;
        }

        Span<ulong> limbs = stackalloc ulong[ScratchWords];
        nuint count = 0;
        if (!RadixDecoder<TAlphabet, TChar>.TryAppend(digits, limbs, ref count))
            return false;

        limbs = limbs.Slice(0, (int)count);
        if (Limbs.ByteCount(limbs) > block.Length)
            return false;

        Limbs.WriteBytes(limbs, block);
        return true;
    }
}
