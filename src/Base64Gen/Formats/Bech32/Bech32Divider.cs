using Base64Gen.Kernels;
using static Base64Gen.Formats.Bech32Symbols;

namespace Base64Gen.Formats;

/// <summary>
/// Divides a polynomial by the generator of BIP 173's BCH code, as a CRC does, and keeps the residue: six symbols in a word.
/// Its tables are built on the stack, so no call allocates. Even for one key they save more time than they take to build.
/// </summary>
internal readonly ref struct Bech32Divider
{
    public const int TableWords = 2 * SymbolCount;

    private const int SymbolCount = 1 << Bits;
    private const int FirstShift = Bits * (CheckSymbols - 1);
    private const int SecondShift = FirstShift - Bits;

    /// <summary>Two tables give what a symbol adds to the residue when it is shifted out by one place, and by two.</summary>
    private readonly Span<uint> _tables;

    [MethodImpl(AggressiveInlining)]
    public Bech32Divider(Span<uint> tables)
    {
        _tables = tables;
        tables[0] = 0;

        // The BIP lists the multiple of the generator for each bit of a symbol.
        AddBit(1, 0x3B6A57B2);
        AddBit(2, 0x26508E6D);
        AddBit(4, 0x1EA119FA);
        AddBit(8, 0x3D4233DD);
        AddBit(16, 0x2A1462B3);
        for (uint symbol = 0; symbol < SymbolCount; symbol++)
            Entry(SymbolCount + symbol) = Append(Entry(symbol), 0);
    }

    /// <summary>A value is at most a byte, so that the residue keeps to its 30 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public uint Append(uint residue, uint value) => (Below(residue, FirstShift) << Bits) ^ value ^ Entry(residue >> FirstShift);

    /// <summary>The two lookups do not wait for each other, which halves the time.</summary>
    [MethodImpl(AggressiveInlining)]
    public uint Append(uint residue, uint first, uint second)
    {
        uint shifted = (Below(residue, SecondShift) << (2 * Bits)) ^ (first << Bits) ^ second;
        return shifted ^ Entry(SymbolCount + (residue >> FirstShift)) ^ Entry((residue >> SecondShift) % SymbolCount);
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Below(uint residue, int bit) => residue & ((1u << bit) - 1);

    [MethodImpl(AggressiveInlining)]
    private void AddBit(uint bit, uint multiple)
    {
        for (uint lower = 0; lower < bit; lower++)
            Entry(bit + lower) = Entry(lower) ^ multiple;
    }

    [MethodImpl(AggressiveInlining)]
    private ref uint Entry(nuint index) => ref Unchecked.At<uint>(_tables, index);
}
