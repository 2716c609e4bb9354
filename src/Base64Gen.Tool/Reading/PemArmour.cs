using System.Text;

namespace Base64Gen.Tool.Reading;

/// <summary>Follows the BEGIN and END lines of a PEM file (RFC 7468), and takes every line but those of the wanted block's body.</summary>
internal sealed class PemArmour(bool isBase64, int? wanted)
{
    private const string Begin = "-----BEGIN ", End = "-----END ", Close = "-----";

    private (string Label, Place Place)? _open;
    private long _lastOtherLine;
    private int _blocks;

    public static ReadOnlySpan<byte> Dashes => "-----"u8;

    public bool IsInBody => _open is not null && _blocks == (wanted ?? 1);

    /// <summary>The lines outside all blocks that are not blank.</summary>
    public long OtherLines { get; private set; }

    /// <summary>The armour, if the first chunk of a text shows any. In Base45 such a line is all symbols, so it is data.</summary>
    public static PemArmour? Find(ReadOnlySpan<byte> start, Dialect dialect, int? wanted)
    {
        if (!dialect.Has(' ') && !dialect.IsToken && start.IndexOf("-----BEGIN "u8) >= 0)
            return new PemArmour(dialect.IsBase64, wanted);
        return wanted is null ? null : throw new BadInputException("--block was given, but the text has no PEM block.");
    }

    /// <summary>Whether this line is armour or outside the wanted block.</summary>
    public bool Takes(ReadOnlySpan<byte> line, long number)
    {
        if (IsInBody && !line.ContainsAny((byte)'-', (byte)':'))
            return false;

        string whole = Encoding.UTF8.GetString(line).TrimStart((char)Characters.ByteOrderMark), text = Trim(whole, out int indent);
        var place = new Place(number, indent + 1);
        if (text.Contains(Begin, StringComparison.Ordinal))
            Open(LabelOf(text, Begin, place), place);
        else if (text.Contains(End, StringComparison.Ordinal))
            Shut(LabelOf(text, End, place), place);
        else if (IsInBody && text.Contains(':'))
            throw new BadInputException(place, "This PEM block has header lines, as an encrypted key or a PGP message does. Decoding would lose them; use openssl or gpg.");
        else if (IsInBody)
            return false;
        else if (_open is null && text.Length > 0 && number != _lastOtherLine)
            (OtherLines, _lastOtherLine) = (OtherLines + 1, number);
        return true;
    }

    public void Finish()
    {
        if (_open is { } open)
            throw new BadInputException(open.Place, "This PEM block has no END line, so the text is probably truncated.");
        if (_blocks < wanted)
            throw new BadInputException($"--block {wanted} was given, but the text has only {Wording.Count(_blocks, "PEM block")}.");
    }

    private static string LabelOf(string text, string marker, Place place)
    {
        if (text.StartsWith(marker, StringComparison.Ordinal) && text.IndexOf(Close, marker.Length, StringComparison.Ordinal) == text.Length - Close.Length)
            return text[marker.Length..^Close.Length];
        throw new BadInputException(place, text.Contains("\\n", StringComparison.Ordinal)
            ? "This PEM text has \\n in place of its line ends, as in JSON. Unescape it first, with jq -r for example."
            : $"A PEM line is {marker}LABEL{Close} and nothing else. Line ends may have been lost.");
    }

    private static string Trim(string line, out int start)
    {
        int end = line.Length;
        start = 0;
        while (start < end && IsWrapping(line[start]))
            start++;
        while (end > start && IsWrapping(line[end - 1]))
            end--;
        return line[start..end];

        static bool IsWrapping(char unit) => !char.IsSurrogate(unit) && (Characters.IsBlank(unit) || Characters.IsQuote(unit));
    }

    private void Open(string label, Place place)
    {
        if (!isBase64)
            throw new BadInputException(place, "PEM armour holds Base64. Use --codec base64.");
        if (_open is { } open)
            throw new BadInputException(place, $"A PEM block begins, but the one from line {open.Place.Line} has no END line.");
        if (++_blocks > 1 && wanted is null)
            throw new BadInputException(place, "A second PEM block begins here. Choose one with --block 1, --block 2 and so on.");
        _open = (label, place);
    }

    private void Shut(string label, Place place)
    {
        if (_open is not { } open)
            throw new BadInputException(place, "This END line has no BEGIN line, so part of the text is probably missing.");
        if (label != open.Label)
            throw new BadInputException(place, $"This END line has another label than the BEGIN line at line {open.Place.Line}.");
        _open = null;
    }
}
