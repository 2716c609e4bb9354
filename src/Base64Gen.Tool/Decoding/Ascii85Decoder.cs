using System.Text;
using Base64Gen.Formats;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Decoding;

/// <summary>The library reads only whole Ascii85 texts, so this cuts a long one between groups and reads each part as a text.</summary>
internal sealed class Ascii85Decoder : PieceDecoder
{
    private const string Opener = "<~";
    private const string Closer = "~>";

    private bool _isOpened;

    /// <summary>The quote before the opener, or nothing. Anywhere else a quote is a digit.</summary>
    private string _quote = "";

    public override Decoded Decode(ReadOnlySpan<byte> piece, bool isFirst, bool isFinal)
    {
        string text = Encoding.Latin1.GetString(piece);
        int start = isFirst ? ReadOpener(text) : 0;
        int end = text.EndsWith(Closer + _quote, StringComparison.Ordinal) ? text.Length - _quote.Length : text.Length;
        int cut = LastGroupOf(text, start);

        string groups = text[start..cut];
        if (Ascii85.Validate(groups) is { Kind: not DecodeErrorKind.None } inGroups)
            return Decoded.Fault(inGroups.At(start + inGroups.Position));

        // More text may correct any fault in the ending except a wrong symbol.
        string opener = _isOpened ? Opener : "";
        string ending = opener + text[cut..Math.Max(cut, end)];
        DecodeError inEnding = Ascii85.Validate(ending);
        if (inEnding.Kind == DecodeErrorKind.InvalidSymbol || (isFinal && inEnding.Kind != DecodeErrorKind.None))
            return Decoded.Fault(inEnding.At(cut + inEnding.Position - opener.Length));
        if (!isFinal)
            return new Decoded(groups.Length == 0 ? 0 : cut, Ascii85.Decode(groups));

        if (ending.EndsWith(Closer, StringComparison.Ordinal))
            Proof = "The text is Ascii85, since it ends with ~>.";
        return new Decoded(piece.Length, (byte[])[.. Ascii85.Decode(groups), .. Ascii85.Decode(ending)]);
    }

    /// <summary>
    /// Where the last whole group starts. That group is held back with the ending, so that the next piece cannot start with something
    /// that looks like an opener.
    /// </summary>
    private static int LastGroupOf(string text, int start)
    {
        int lastGroup = start;
        int group = start;
        for (int i = start; i < text.Length; i++)
        {
            bool isZeroBlock = text[i] == Ascii85Digits.ZeroBlock && i == group;
            if (!isZeroBlock && (text[i] is < '!' or > 'u'))
                break;
            if (isZeroBlock || i + 1 - group == Ascii85Digits.BlockDigits)
            {
                lastGroup = group;
                group = i + 1;
            }
        }

        return lastGroup;
    }

    /// <summary>Returns where the digits start.</summary>
    private int ReadOpener(string text)
    {
        int quotes = text.TakeWhile(character => Characters.IsQuote(character)).Count();

        // A short text of digits, such as "<~>, can look like a quoted opener.
        ReadOnlySpan<char> rest = text.AsSpan(quotes);
        _isOpened = rest.StartsWith(Opener) && (quotes == 0 || rest is not "<~>");
        _quote = _isOpened ? text[..quotes] : "";
        HasUnquoted = _quote.Length > 0;
        return _isOpened ? quotes + Opener.Length : 0;
    }
}
