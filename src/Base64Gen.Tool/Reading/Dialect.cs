using System.Buffers;
using Base64Gen.CompilerServices;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>What a <see cref="Layout"/> must know of a codec to tell its text from what surrounds it.</summary>
internal sealed class Dialect
{
    public const int Base64Group = 4;

    private const int AsciiCount = 128;

    private readonly byte[] _values = new byte[AsciiCount];

    /// <param name="codec">The codec.</param>
    /// <param name="own">The user's symbols, if they replace the codec's.</param>
    /// <param name="isToken">Whether the text is a JWT: segments joined by dots, perhaps after "Bearer".</param>
    /// <param name="moreSymbols">The characters that a format adds to those of its codec.</param>
    public Dialect(Codec codec, OwnAlphabet? own = null, bool isToken = false, string moreSymbols = "")
    {
        IAlphabet alphabet = codec.Alphabet;
        List<byte> symbols = isToken ? [(byte)'.'] : [];
        for (byte character = 0; character < AsciiCount; character++)
        {
            _values[character] = alphabet.Values[own?.ToCodec(character) ?? character];
            if (_values[character] is < Marker.First or Marker.Padding || moreSymbols.Contains((char)character))
                symbols.Add(character);
        }

        Symbols = SearchValues.Create([.. symbols]);
        IsToken = isToken;
        HasOwnSymbols = own is not null;
        IsNumber = alphabet.Traits.HasFlag(AlphabetTraits.Number);
        IsHex = alphabet.Radix == 16;
        IsBase85 = alphabet.Radix == 85;
        bool isRadix64 = alphabet.Radix == 64 && !isToken;
        IsBase64 = isRadix64 && !HasOwnSymbols && !alphabet.Traits.HasFlag(AlphabetTraits.CountDigit);
        IsUnpadded = isRadix64 && !alphabet.Traits.HasFlag(AlphabetTraits.NeedsPadding);
    }

    /// <summary>The characters that carry meaning, padding included. None is ever trimmed.</summary>
    public SearchValues<byte> Symbols { get; }

    /// <summary>The value of each ASCII character, or its <see cref="Marker"/>.</summary>
    public ReadOnlySpan<byte> Values => _values;

    /// <summary>What <see cref="FormatMarks"/> calls the codec's own texts, if it knows them.</summary>
    public Cause OwnMark { get; init; }

    public bool HasChecksum { get; init; }

    public bool IsToken { get; }

    public bool HasOwnSymbols { get; }

    /// <summary>Whether it reads what PEM and data URIs hold.</summary>
    public bool IsBase64 { get; }

    public bool IsHex { get; }

    public bool IsBase85 { get; }

    public bool IsNumber { get; }

    /// <summary>Whether it is a Base64 without padding, so that nothing marks where one value ends.</summary>
    public bool IsUnpadded { get; }

    public bool Has(char symbol) => Symbols.Contains((byte)symbol);

    public bool Skips(int character) => character is >= 0 and < AsciiCount && _values[character] == Marker.Skipped;
}
