using Base64Gen.Kernels;
using static Base64Gen.Layers.Bech32Symbols;

namespace Base64Gen.Layers;

/// <summary>BIP 173's BCH code. The residue is six symbols: the remainder of the text, as a polynomial, by the code's generator.</summary>
internal static class Bech32Checksum
{
    private const uint SymbolMask = (1 << Bits) - 1;

    /// <summary>Where the residue's first symbol starts.</summary>
    private const int TopShift = Bits * (CheckSymbols - 1);

    /// <summary>The residue of a valid text.</summary>
    public static uint Target(Bech32Variant variant) => variant == Bech32Variant.Bech32m ? 0x2BC830A3u : 1u;

    /// <summary>Unless all <paramref name="symbols"/> are symbols, it means nothing, and <paramref name="seen"/> shows so.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static uint Residue(ReadOnlySpan<char> prefix, ReadOnlySpan<char> symbols, out uint seen)
    {
        // The prefix counts as its characters' high bits, a zero, and their low bits.
        uint residue = 1;
        foreach (char character in prefix)
            residue = Append(residue, (uint)Bech32Case.ToLower(character) >> Bits);
        residue = Append(residue, 0);
        foreach (char character in prefix)
            residue = Append(residue, character & SymbolMask);

        uint values = 0;
        for (int i = 0; i < symbols.Length; i++)
            residue = Append(residue, Digit(symbols, i, ref values));
        seen = values;
        return residue;
    }

    /// <summary>Fills the last six places of a text whose prefix and data are written.</summary>
    public static void Write(Span<char> text, int separator, Bech32Variant variant)
    {
        Span<char> check = text.Slice(text.Length - CheckSymbols);
        check.Fill(Symbol(0));
        uint missing = Residue(text.Slice(0, separator), text.Slice(separator + 1), out _) ^ Target(variant);
        for (int i = 0; i < check.Length; i++)
            check[i] = Symbol((missing >> (TopShift - (Bits * i))) & SymbolMask);
    }

    /// <summary>Each bit of the symbol that leaves the residue adds its multiple of the generator, as the BIP lists them.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Append(uint residue, uint value)
    {
        uint shifted = ((residue & ((1u << TopShift) - 1)) << Bits) ^ value;
        uint first = shifted ^ IfTopBit(residue, 0, 0x3B6A57B2);
        uint second = IfTopBit(residue, 1, 0x26508E6D) ^ IfTopBit(residue, 2, 0x1EA119FA);
        uint third = IfTopBit(residue, 3, 0x3D4233DD) ^ IfTopBit(residue, 4, 0x2A1462B3);
        return first ^ second ^ third;
    }

    /// <summary>The bit goes to the sign and fills the word from there, so nothing branches on the data.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint IfTopBit(uint residue, int bit, uint multiple) => (uint)((int)(residue << (31 - TopShift - bit)) >> 31) & multiple;
}
