using Base64Gen.Kernels;
using static Base64Gen.Formats.Bech32Symbols;

namespace Base64Gen.Formats;

/// <summary>Works out a text's residue, which its six check symbols bring to the variant's constant.</summary>
internal static class Bech32Checksum
{
    private const uint SymbolMask = (1 << Bits) - 1;

    /// <summary>Where the residue's first symbol starts.</summary>
    private const int TopShift = Bits * (CheckSymbols - 1);

    /// <summary>The residue of a valid text.</summary>
    public static uint Target(Bech32Variant variant) => variant == Bech32Variant.Bech32m ? 0x2BC830A3u : 1u;

    /// <summary>If a character is not a symbol, <paramref name="seen"/> holds a marker and the result means nothing.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static uint Residue(ReadOnlySpan<char> prefix, ReadOnlySpan<char> symbols, out uint seen)
    {
        var divider = new Bech32Divider(stackalloc uint[Bech32Divider.TableWords]);

        // The checksum covers the ASCII prefix as each character's high bits, then a zero, then each character's low bits.
        uint residue = 1;
        foreach (char character in prefix)
            residue = divider.Append(residue, (uint)Bech32Case.ToLower(character) >> Bits);
        residue = divider.Append(residue, 0);
        foreach (char character in prefix)
            residue = divider.Append(residue, character & SymbolMask);

        uint values = 0;
        int read = symbols.Length % 2;
        if (read == 1)
            residue = divider.Append(residue, Digit(symbols, 0, ref values));
        for (; read < symbols.Length; read += 2)
            residue = divider.Append(residue, Digit(symbols, read, ref values), Digit(symbols, read + 1, ref values));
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
}
