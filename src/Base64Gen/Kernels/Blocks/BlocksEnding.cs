using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Blocks;

/// <summary>How <see cref="Packing.Blocks"/> text ends: a short last block has the fewest digits that hold its size.</summary>
internal static class BlocksEnding<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static ulong SymbolCount(uint bytes) =>
        ((ulong)(bytes / Alphabet<TAlphabet>.GroupBytes) * Alphabet<TAlphabet>.GroupSymbols) + Chunk<TAlphabet>.BlockDigits(bytes % Alphabet<TAlphabet>.GroupBytes);

    /// <summary>The most bytes whose text is no longer than this.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint ByteCount(uint symbols)
    {
        uint lastDigits = symbols % Alphabet<TAlphabet>.GroupSymbols, lastBytes = 0;
        while (Chunk<TAlphabet>.BlockDigits(lastBytes + 1) <= lastDigits)
            lastBytes++;
        return (symbols / Alphabet<TAlphabet>.GroupSymbols * Alphabet<TAlphabet>.GroupBytes) + lastBytes;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsPossibleCount(uint symbols) => SymbolCount(ByteCount(symbols)) == symbols;

    /// <summary>Judges the end of a text: a block of <paramref name="symbols"/> digits, then whatever stands from <paramref name="stop"/> on.</summary>
    public static Fault ReadEnding(ReadOnlySpan<TChar> text, int stop, uint symbols, bool isFinal) =>
        stop < text.Length ? Scan<TAlphabet, TChar>.Misplaced(text, stop)
        : isFinal && !IsPossibleCount(symbols) ? new Fault(DecodeErrorKind.InvalidLength, text.Length)
        : default;
}
