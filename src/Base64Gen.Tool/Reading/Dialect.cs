using System.Buffers;
using Base64Gen.CompilerServices;

namespace Base64Gen.Tool.Reading;

/// <summary>What a <see cref="Layout"/> must know of a codec to tell its text from what surrounds it.</summary>
internal sealed class Dialect
{
    private readonly IAlphabet _alphabet;

    /// <param name="codec">The codec.</param>
    /// <param name="isToken">Whether the text is a JWT: segments joined by dots, perhaps after "Bearer".</param>
    public Dialect(Codec codec, bool isToken = false)
    {
        _alphabet = codec.Alphabet;
        IsToken = isToken;
        Span<byte> symbols = stackalloc byte[128];
        int count = 0;
        for (byte character = 0; character < 128; character++)
        {
            if (_alphabet.Values[character] is < Marker.First or Marker.Padding || (isToken && character == '.'))
                symbols[count++] = character;
        }

        Symbols = SearchValues.Create(symbols[..count]);
    }

    /// <summary>The characters that carry meaning, padding included. None is ever trimmed.</summary>
    public SearchValues<byte> Symbols { get; }

    public bool IsToken { get; }

    /// <summary>Whether it reads what PEM and data URIs hold.</summary>
    public bool IsBase64 => _alphabet.Radix == 64 && !_alphabet.Traits.HasFlag(AlphabetTraits.CountDigit) && !IsToken;

    public bool IsNumber => _alphabet.Traits.HasFlag(AlphabetTraits.Number);

    /// <summary>Whether it is a Base64 in which nothing marks where one value ends.</summary>
    public bool IsUnpadded => _alphabet.Radix == 64 && !_alphabet.Traits.HasFlag(AlphabetTraits.NeedsPadding) && !IsToken;

    public bool Has(char symbol) => Symbols.Contains((byte)symbol);

    public bool Skips(int character) => character < 128 && _alphabet.Values[character] == Marker.Skipped;
}
