using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Follows the BEGIN and END lines of a PEM file (RFC 7468), and takes every line but the wanted block's body.</summary>
internal sealed class PemArmour(bool isBase64, int? wanted)
{
    private PemLine? _open;

    /// <summary>
    /// The first line that has a marker but is not a proper BEGIN or END line. It counts as a comment, unless it turns out to be the
    /// damaged line of a block.
    /// </summary>
    private PemLine? _mention;

    private long _lastOtherLine;
    private int _blocks;

    /// <summary>The lines outside all blocks that are not blank.</summary>
    public long OtherLines { get; private set; }

    private bool IsInBody => _open is not null && _blocks == (wanted ?? 1);

    /// <summary>The armour, if the first chunk of a text shows any. In Base45 such a line is all symbols, so it is data.</summary>
    public static PemArmour? Find(ReadOnlySpan<byte> start, Dialect dialect, int? wanted)
    {
        if (!dialect.Has(' ') && !dialect.IsToken && start.IndexOf("-----BEGIN "u8) >= 0)
            return new PemArmour(dialect.IsBase64, wanted);
        if (wanted is not null)
            throw new BadInputException("--block was given, but the text has no PEM block.");
        return null;
    }

    /// <summary>The length of the line that starts here, if it is armour or outside the wanted block; otherwise 0.</summary>
    public int Take(ReadOnlySpan<byte> text, Place place)
    {
        if (IsInBody && place.Column > 1)
            return 0;

        ReadOnlySpan<byte> line = Characters.FirstLine(text);
        if (IsInBody && !line.ContainsAny((byte)'-', (byte)':'))
            return 0;
        return Takes(PemLine.Of(line, place.Line)) ? line.Length : 0;
    }

    public void Finish()
    {
        if (_open is { } open)
            throw new BadInputException(open.Place, "This PEM block has no END line, so the text is probably truncated.");
        if (_blocks == 0 && _mention is not null)
            throw _mention.Malformed();
        if (_blocks < wanted)
            throw new BadInputException($"--block {wanted} was given, but the text has only {Wording.Count(_blocks, "PEM block")}.");
    }

    private bool Takes(PemLine line)
    {
        if (line.Label is not null)
        {
            if (line.Marker == PemLine.Begin)
                Open(line);
            else
                Shut(line);
            return true;
        }

        if (line.Marker is not null)
        {
            if (_open is not null || line.HasData)
                throw line.Malformed();
            _mention ??= line;
        }

        if (IsInBody && line.Text.Contains(':'))
            throw new BadInputException(line.Place, HeaderWords());
        if (_open is null && line.Text.Length > 0 && line.Place.Line != _lastOtherLine)
        {
            OtherLines++;
            _lastOtherLine = line.Place.Line;
        }

        return !IsInBody;
    }

    private string HeaderWords()
    {
        if (_open?.Label?.StartsWith("PGP ", StringComparison.Ordinal) == true)
            return Wording.Of(Cause.PgpArmour);
        return "This PEM block has header lines, as an encrypted key does. Decoding would lose them; use openssl.";
    }

    private void Open(PemLine line)
    {
        if (!isBase64)
            throw new BadInputException(line.Place, "PEM armour holds Base64.") { Advice = Advice.Base64 };
        if (_open is { } open)
            throw new BadInputException(line.Place, $"A PEM block begins, but the one from line {open.Place.Line} has no END line.");
        _blocks++;
        if (_blocks > 1 && wanted is null)
            throw new BadInputException(line.Place, "A second PEM block begins here. Choose one with --block 1, --block 2 and so on.");
        _open = line;
    }

    private void Shut(PemLine line)
    {
        if (_open is null && _mention is { Marker: PemLine.Begin })
            throw _mention.Malformed();
        if (_open is not { } open)
            throw new BadInputException(line.Place, "This END line has no BEGIN line, so part of the text is probably missing.");
        if (line.Label != open.Label)
            throw new BadInputException(line.Place, $"This END line has another label than the one at line {open.Place.Line}.");
        _open = null;
    }
}
