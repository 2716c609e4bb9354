using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>What a codec's generated constants say about its text.</summary>
internal sealed class AlphabetFacts(Codec codec)
{
    private readonly IAlphabet _alphabet = codec.Alphabet;

    public string Symbols => Encoding.ASCII.GetString(_alphabet.Symbols[.._alphabet.Radix]);

    public char PaddingChar => (char)_alphabet.Punctuation[0];

    public string Separator => Encoding.ASCII.GetString(_alphabet.Punctuation[1..]);

    public int LineLength => _alphabet.LineLength;

    public int GroupSymbols => _alphabet.GroupSymbols;

    public bool Has(AlphabetTraits trait) => (_alphabet.Traits & trait) != 0;

    /// <summary>The character's value or <see cref="Marker"/>.</summary>
    public int ValueOf(char character) => character < _alphabet.Values.Length ? _alphabet.Values[character] : Marker.Invalid;

    public string WithoutSkipped(string text) => string.Concat(text.Where(character => ValueOf(character) != Marker.Skipped));

    /// <summary>The padding that would fill the last group.</summary>
    public string PaddingFor(string text)
    {
        int inLastGroup = WithoutSkipped(text).Length % _alphabet.GroupSymbols;
        return new(PaddingChar, inLastGroup == 0 ? 0 : _alphabet.GroupSymbols - inLastGroup);
    }
}
