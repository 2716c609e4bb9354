using Base64Gen.CompilerServices;

namespace Base64Gen.Tool;

/// <summary>
/// The symbols of <c>--alphabet</c>. Codecs are made at compile time, so a text is translated between these symbols and a preset's.
/// The preset's padding, skipped characters and rule for letter case still apply, but its aliases do not.
/// </summary>
internal sealed class OwnAlphabet
{
    private const byte NoSymbol = 0;
    private const AlphabetTraits Padded = AlphabetTraits.ReadsPadding | AlphabetTraits.WritesPadding;

    private readonly byte[] _toCodec = new byte[256];
    private readonly byte[] _toUser = new byte[256];

    public OwnAlphabet(string symbols, Preset preset)
    {
        IAlphabet codec = Codecs.Get(preset).Alphabet;
        Check(symbols, codec, PresetNames.Of(preset));
        for (int character = 0; character < _toCodec.Length; character++)
        {
            _toCodec[character] = codec.Values[character] < Marker.First ? NoSymbol : (byte)character;
            _toUser[character] = (byte)character;
        }

        bool readsEitherCase = ReadsEitherCase(codec) && symbols.ToUpperInvariant().Distinct().Count() == symbols.Length;
        for (int value = 0; value < symbols.Length; value++)
        {
            char symbol = symbols[value];
            _toUser[codec.Symbols[value]] = (byte)symbol;
            _toCodec[symbol] = codec.Symbols[value];
            if (readsEitherCase)
                _toCodec[OtherCase(symbol)] = codec.Symbols[value];
        }
    }

    public byte ToCodec(byte character) => _toCodec[character];

    public byte ToUser(byte character) => _toUser[character];

    public void ToCodec(Span<byte> text)
    {
        foreach (ref byte character in text)
            character = _toCodec[character];
    }

    public void ToUser(Span<byte> text)
    {
        foreach (ref byte character in text)
            character = _toUser[character];
    }

    private static void Check(string symbols, IAlphabet codec, string name)
    {
        if (codec.Traits.HasFlag(AlphabetTraits.CountDigit))
            throw new UsageException($"--alphabet cannot be used with {name}, whose last digit is not one of its symbols.");

        for (int i = 0; i < symbols.Length; i++)
        {
            char symbol = symbols[i];
            if (symbol is < ' ' or > '~')
                throw new UsageException($"Character {i + 1} of --alphabet is not printable ASCII.");
            if (symbols.IndexOf(symbol) < i)
                throw new UsageException($"--alphabet has '{symbol}' twice, as characters {symbols.IndexOf(symbol) + 1} and {i + 1}.");
            if (codec.Values[symbol] == Marker.Padding && (codec.Traits & Padded) != 0)
                throw new UsageException($"--alphabet has '{symbol}', which is the padding of {name}. Give the symbols only.");
        }

        if (symbols.Length != codec.Radix)
            throw new UsageException($"--alphabet has {symbols.Length} symbols, but {name} has {codec.Radix}. See --codec.");
    }

    private static bool ReadsEitherCase(IAlphabet codec) =>
        codec.Symbols.ToArray().All(symbol => codec.Values[OtherCase((char)symbol)] == codec.Values[symbol]);

    private static char OtherCase(char symbol) =>
        char.IsAsciiLetterUpper(symbol) ? char.ToLowerInvariant(symbol) : char.ToUpperInvariant(symbol);
}
