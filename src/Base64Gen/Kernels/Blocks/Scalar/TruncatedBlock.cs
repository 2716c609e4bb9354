using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>Converts the short last block under <see cref="AlphabetTraits.TruncatesLastBlock"/>.</summary>
/// <remarks>
/// <code>
/// encode   66 -> 66 00 00 00 -> 32 66 44 69 17 -> 32 66       zero bytes fill it, and the last digits go
/// decode   32 66 -> 32 66 84 84 84 -> 66 04 6E 26 -> 66       the highest digit fills it, and the last bytes go
/// </code>
/// The dropped digits have a range no larger than that of the filling bytes. So in any radix, filling with the highest digit cannot
/// change the data bytes.
/// </remarks>
internal static class TruncatedBlock<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static int BlockBytes { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).GroupBytes; }

    private static int BlockDigits { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).GroupSymbols; }

    /// <summary>Whether the digits of a whole block stay below 2^63, even if they overflow their bytes.</summary>
    private static bool FitsWord { [MethodImpl(AggressiveInlining)] get => BlockBytes < sizeof(ulong); }

    private static bool AllowsAnyTail
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TAlphabet>.Has(AlphabetTraits.AllowsTrailingBits);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> bytes, Span<TChar> digits)
    {
        if (FitsWord)
            WordDigits<TAlphabet, TChar>.Write((BigEndian.Read(bytes) << FillBits(bytes.Length)) / DroppedRange(digits.Length), digits);
        else
            EncodeFilled(bytes, digits);
    }

    /// <summary>Writes nothing on a fault. A digit that is no symbol counts as an overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static DecodeErrorKind Decode(ReadOnlySpan<TChar> digits, Span<byte> bytes) =>
        FitsWord ? DecodeWord(digits, bytes) : DecodeFilled(digits, bytes);

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static DecodeErrorKind DecodeWord(ReadOnlySpan<TChar> digits, Span<byte> bytes)
    {
        if (!WordDigits<TAlphabet, TChar>.TryRead(digits, out ulong kept))
            return DecodeErrorKind.Overflow;

        ulong range = DroppedRange(digits.Length);
        ulong lowest = kept * range;
        ulong data = (lowest + range - 1) >> FillBits(bytes.Length);
        if (data >> (8 * bytes.Length) != 0)
            return DecodeErrorKind.Overflow;

        // These digits are canonical only if encoding the data, filled with zero bytes, would give them again.
        if (!AllowsAnyTail && data << FillBits(bytes.Length) < lowest)
            return DecodeErrorKind.TrailingBits;

        _ = BigEndian.TryWrite(data, bytes);
        return DecodeErrorKind.None;
    }

    [MethodImpl(NoInlining)]
    private static void EncodeFilled(ReadOnlySpan<byte> bytes, Span<TChar> digits)
    {
        Span<byte> block = stackalloc byte[BlockBytes];
        bytes.CopyTo(block);
        block.Slice(bytes.Length).Clear();

        Span<TChar> allDigits = stackalloc TChar[BlockDigits];
        ScalarBlocks<TAlphabet, TChar>.Encode(block, allDigits);
        allDigits.Slice(0, digits.Length).CopyTo(digits);
    }

    [MethodImpl(NoInlining)]
    private static DecodeErrorKind DecodeFilled(ReadOnlySpan<TChar> digits, Span<byte> bytes)
    {
        Span<TChar> allDigits = stackalloc TChar[BlockDigits];
        digits.CopyTo(allDigits);
        for (int i = digits.Length; i < allDigits.Length; i++)
            Unchecked.WriteChar(allDigits, (uint)i, Alphabet<TAlphabet>.Symbol(Alphabet<TAlphabet>.Radix - 1));

        Span<byte> block = stackalloc byte[BlockBytes];
        if (ScalarBlocks<TAlphabet, TChar>.Decode(allDigits, block) == 0)
            return DecodeErrorKind.Overflow;

        Span<byte> data = block.Slice(0, bytes.Length);
        if (!AllowsAnyTail && !IsWrittenFor(data, digits))
            return DecodeErrorKind.TrailingBits;

        data.CopyTo(bytes);
        return DecodeErrorKind.None;
    }

    /// <summary>Compares values, since a digit may be an alias or in the other case.</summary>
    private static bool IsWrittenFor(ReadOnlySpan<byte> data, ReadOnlySpan<TChar> digits)
    {
        Span<TChar> written = stackalloc TChar[digits.Length];
        EncodeFilled(data, written);
        for (int i = 0; i < digits.Length; i++)
        {
            if (Scan<TAlphabet, TChar>.ValueAt(written, i) != Scan<TAlphabet, TChar>.ValueAt(digits, i))
                return false;
        }

        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static int FillBits(int bytes) => 8 * (BlockBytes - bytes);

    [MethodImpl(AggressiveInlining)]
    private static ulong DroppedRange(int digits) => Chunk<TAlphabet>.Power((uint)(BlockDigits - digits));
}
