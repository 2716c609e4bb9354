using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>An alphabet's constants as values, so that one copy of the code serves every alphabet.</summary>
/// <remarks>They are fields, since the JIT would compile each property.</remarks>
internal ref struct PlainAlphabet
{
    public AlphabetTraits Traits;
    public bool IsNumber;
    public uint Radix;
    public int Bits;
    public int GroupSymbols;
    public int LineLength;
    public ReadOnlySpan<byte> Symbols;
    public ReadOnlySpan<byte> Values;
    public ReadOnlySpan<byte> Punctuation;

    public static PlainAlphabet Of<TAlphabet>()
        where TAlphabet : struct, IAlphabet
    {
        TAlphabet alphabet = default;
        return new PlainAlphabet
        {
            Traits = alphabet.Traits,
            IsNumber = (alphabet.Traits & AlphabetTraits.Number) != 0,
            Radix = (uint)alphabet.Radix,
            Bits = alphabet.GroupBytes * 8 / alphabet.GroupSymbols,
            GroupSymbols = alphabet.GroupSymbols,
            LineLength = alphabet.LineLength,
            Symbols = alphabet.Symbols,
            Values = alphabet.Values,
            Punctuation = alphabet.Punctuation,
        };
    }

    /// <summary>How many words an input of this length needs as one number. Each word holds at least 3 bytes or 4 digits.</summary>
    public readonly int ScratchWords(int length) => IsNumber ? (length / 3) + 2 : 0;
}
