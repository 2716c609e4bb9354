using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>What a declaration's generated constants say about its text.</summary>
internal sealed class AlphabetFacts(IAlphabet alphabet)
{
    public string Symbols { get; } = Encoding.ASCII.GetString(alphabet.Symbols[..alphabet.Radix]);

    /// <summary>Empty for a codec.</summary>
    public string Prefix { get; } = alphabet is ITextFormat format ? Encoding.ASCII.GetString(format.Prefix) : "";

    public bool IgnoresPrefixCase => alphabet is ITextFormat { IgnoresPrefixCase: true };

    public int CheckSymbols => alphabet is ITextFormat format ? format.CheckSymbols : 0;

    public char PaddingChar => (char)alphabet.Punctuation[0];

    public string Separator => Encoding.ASCII.GetString(alphabet.Punctuation[1..]);

    public int LineLength => alphabet.LineLength;

    public int LineBytes => LineLength / GroupSymbols * GroupBytes;

    public int GroupBytes => alphabet.GroupBytes;

    public int GroupSymbols => alphabet.GroupSymbols;

    public bool Has(AlphabetTraits trait) => (alphabet.Traits & trait) != 0;

    /// <summary>The character's value or <see cref="Marker"/>.</summary>
    public int ValueOf(char character) => character < alphabet.Values.Length ? alphabet.Values[character] : Marker.Invalid;

    public string WithoutSkipped(string text) => string.Concat(text.Where(character => ValueOf(character) != Marker.Skipped));

    public string WithoutPrefix(string text) => text[Math.Min(Prefix.Length, text.Length)..];

    public string WithoutPadding(string text) => Has(AlphabetTraits.WritesPadding) ? text.TrimEnd(PaddingChar) : text;

    /// <summary>The symbols of a text that the declaration wrote, without its prefix, separators, padding or count digit.</summary>
    public string SymbolsOf(string text)
    {
        string ended = WithoutSkipped(WithoutPrefix(text));
        if (Has(AlphabetTraits.CountDigit) && ended.Length > 0)
            return ended[..^1];
        return WithoutPadding(ended);
    }

    /// <summary>The padding that would fill the last group.</summary>
    public string PaddingFor(string text)
    {
        int inLastGroup = WithoutSkipped(text).Length % alphabet.GroupSymbols;
        return new(PaddingChar, inLastGroup == 0 ? 0 : alphabet.GroupSymbols - inLastGroup);
    }
}
