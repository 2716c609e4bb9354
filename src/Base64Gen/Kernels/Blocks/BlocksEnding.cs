using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// How <see cref="Packing.Blocks"/> text ends: a short last block has the fewest digits that hold its size, or those that
/// truncation leaves. Either way each size has its own number of digits, which the plan gives.
/// </summary>
internal static class BlocksEnding<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static ulong SymbolCount(uint bytes) =>
        ((ulong)(bytes / Alphabet<TAlphabet>.GroupBytes) * Alphabet<TAlphabet>.GroupSymbols)
        + Chunk<TAlphabet>.BlockDigits(bytes % Alphabet<TAlphabet>.GroupBytes);

    /// <summary>The most bytes whose text is no longer than this.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint ByteCount(uint symbols)
    {
        uint lastDigits = symbols % Alphabet<TAlphabet>.GroupSymbols;
        uint lastBytes = 0;
        while (Chunk<TAlphabet>.BlockDigits(lastBytes + 1) <= lastDigits)
            lastBytes++;
        return (symbols / Alphabet<TAlphabet>.GroupSymbols * Alphabet<TAlphabet>.GroupBytes) + lastBytes;
    }

    /// <summary>False if no text has this many symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryCountBytes(uint symbols, out uint bytes)
    {
        // Whole blocks, as in an id, need no search.
        uint blocks = symbols / Alphabet<TAlphabet>.GroupSymbols;
        bytes = blocks * Alphabet<TAlphabet>.GroupBytes;
        if (blocks * Alphabet<TAlphabet>.GroupSymbols == symbols)
            return true;

        bytes = ByteCount(symbols);
        return SymbolCount(bytes) == symbols;
    }

    /// <summary>
    /// Judges the end of a text: a block of <paramref name="symbols"/> digits, then whatever stands from <paramref name="stop"/> on.
    /// </summary>
    public static Fault ReadEnding(ReadOnlySpan<TChar> text, int stop, uint symbols, bool isFinal)
    {
        if (stop < text.Length)
            return Scan<TAlphabet, TChar>.Misplaced(text, stop);
        return isFinal && !TryCountBytes(symbols, out _) ? new Fault(DecodeErrorKind.InvalidLength, text.Length) : default;
    }

    /// <summary>Why the kernel refused these digits, which are all symbols and stand from <paramref name="start"/> on.</summary>
    public static Fault Refusal(ReadOnlySpan<TChar> text, int start, ReadOnlySpan<byte> digits)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.TruncatesLastBlock) && digits.Length < Alphabet<TAlphabet>.GroupSymbols)
        {
            Span<byte> bytes = stackalloc byte[(int)ByteCount((uint)digits.Length)];
            if (TruncatedBlock<TAlphabet, byte>.Decode(digits, bytes) == DecodeErrorKind.TrailingBits)
                return new Fault(DecodeErrorKind.TrailingBits, Scan<TAlphabet, TChar>.Previous(text, text.Length));
        }

        return new Fault(DecodeErrorKind.Overflow, start);
    }
}
