using System.Text;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Reading;

/// <summary>
/// Finds a codec's symbols in a file as people save it: among line ends, indentation and quotes, after a prefix or
/// inside PEM armour. It hands them on with their places, and refuses what could be read in two ways.
/// </summary>
/// <param name="dialect">The codec's characters.</param>
/// <param name="sink">Takes the symbols.</param>
/// <param name="pemBlock">The PEM block to read, from 1; null demands that there is at most one.</param>
internal sealed class Layout(Dialect dialect, ISymbolSink sink, int? pemBlock = null)
{
    private const int Base64Group = 4;

    private readonly bool _isNumber = dialect.IsNumber, _isUnpadded = dialect.IsUnpadded;
    private long _line = 1, _column = 1, _symbols, _lastSymbolLine;
    private bool _isFirstChunk = true, _followsReturn, _isDataUri, _isClosed, _mayJoinValues;
    private PemArmour? _pem;

    /// <summary>The first blank since this line's last symbol. It is a fault only if the line goes on.</summary>
    private (Place Place, int Character)? _gap;

    private (Place Place, int Closer)? _quote;

    /// <summary>Whether more was left out than the line end at the end, so that the codec alone would refuse the text.</summary>
    public bool HasTidied { get; private set; }

    private Place Here => new(_line, _column);

    /// <summary>What the user should know of how the text was read.</summary>
    public IEnumerable<string> Notes()
    {
        if (_pem is { OtherLines: > 0 })
            yield return $"Left out {Wording.Count(_pem.OtherLines, "line")} of other text around the PEM armour.";
        if (_symbols == 0)
            yield return "The input holds no encoded data.";
        if (_mayJoinValues)
            yield return "The lines were read as one value. If each is a value of its own, decode them one by one.";
    }

    public void ReadAll(Input input)
    {
        foreach (ReadOnlyMemory<byte> chunk in TextChunks.Of(input))
            Read(chunk.Span);
        Finish();
    }

    /// <summary>Reads one of the <see cref="TextChunks"/>.</summary>
    public void Read(ReadOnlySpan<byte> text)
    {
        if (_isFirstChunk)
            _pem = PemArmour.Find(text, dialect, pemBlock);
        _isFirstChunk = false;
        try
        {
            while (!text.IsEmpty)
                text = text[Step(text)..];
        }
        catch (BadInputException)
        {
            // A fault further left may be waiting in the sink.
            sink.Check();
            throw;
        }
    }

    public void Finish()
    {
        sink.Check();
        _pem?.Finish();
        if (_quote is { } quote && !_isClosed)
            throw new BadInputException(quote.Place, "This quote is never closed, so the text may be truncated.");
        sink.Finish();
    }

    /// <summary>Reads the next thing, and returns its length.</summary>
    private int Step(ReadOnlySpan<byte> text)
    {
        if (_pem is not null && (_column == 1 || !_pem.IsInBody) && Characters.FirstLine(text) is { IsEmpty: false } line && _pem.Takes(line, _line))
            return Pass(line.Length);
        if (_symbols == 0 && !_isDataUri && !_isClosed && Prefix.LengthOf(text, dialect, Here) is > 0 and int prefix)
        {
            _isDataUri = !dialect.IsToken;
            _column -= prefix - Encoding.UTF8.GetCharCount(text[..prefix]);
            return Pass(prefix);
        }

        int run = text.IndexOfAnyExcept(dialect.Symbols);
        if (run == 0)
            return ReadOther(text);

        run = run < 0 ? text.Length : run;
        Take(text[..run]);
        _column += run;
        if (run == text.Length || text[run] != '\n')
            return run;

        // Nearly every line of a large file ends so.
        EndLine('\n');
        return run + 1;
    }

    private int ReadOther(ReadOnlySpan<byte> text)
    {
        Rune.DecodeFromUtf8(text, out Rune rune, out int length);
        int character = rune.Value;
        if (Characters.IsLineEnd(character))
        {
            EndLine(character);
            return length;
        }

        if (_isDataUri && Prefix.Unescape(text) is byte escaped && (escaped is (byte)'\r' or (byte)'\n' || dialect.Symbols.Contains(escaped)))
        {
            if (dialect.Symbols.Contains(escaped))
                Take([escaped]);
            return Pass(Prefix.EscapeLength);
        }

        if (Characters.IsBlank(character))
        {
            if (_lastSymbolLine == _line && !dialect.Skips(' '))
                _gap ??= (Here, character);
        }
        else if (!dialect.Skips(character) && !TakesQuote(character))
        {
            throw Refuse(text, character);
        }

        // An editor does not show a byte-order mark, so it takes no column.
        _column += character == Characters.ByteOrderMark && _column == 1 ? 0 : 1;
        _followsReturn = false;
        HasTidied |= !dialect.Skips(character);
        return length;
    }

    private bool TakesQuote(int character)
    {
        if (!_isClosed && character == _quote?.Closer)
            _isClosed = true;
        else if (_quote is null && _symbols == 0 && !_isDataUri && _pem is null && Characters.ClosingQuoteOf(character) is > 0 and int closer)
            _quote = (Here, closer);
        else
            return false;
        return true;
    }

    private void Take(ReadOnlySpan<byte> symbols)
    {
        if (_isClosed)
            throw new BadInputException(Here, "Text follows the closing quote. Give one value at a time.");
        if (_gap is { } gap)
            throw new BadInputException(gap.Place, Wording.Gap(gap.Character, dialect));
        if (_lastSymbolLine != _line && _line > 1)
        {
            HasTidied = HasTidied || !dialect.Skips('\n');
            _mayJoinValues |= _symbols > 0 && (_isNumber || (_isUnpadded && _symbols % Base64Group != 0));
        }

        sink.Append(symbols, Here);
        _symbols += symbols.Length;
        _lastSymbolLine = _line;
        _followsReturn = false;
    }

    /// <summary>The codec diagnoses a foreign character best, and may want to see the rest of the line.</summary>
    private BadInputException Refuse(ReadOnlySpan<byte> text, int character)
    {
        Place place = Here;
        if (text.StartsWith(PemArmour.Dashes) && !dialect.IsToken && _gap is null)
            return new BadInputException(place, "This looks like a PEM line, but no BEGIN line stands at or near the start of the text.");
        Take(Characters.FirstLine(text));
        return new BadInputException(place, Wording.Foreign(character));
    }

    private void EndLine(int character)
    {
        _line += character == '\n' && _followsReturn ? 0 : 1;
        _followsReturn = character == '\r';
        _column = 1;
        _gap = null;
    }

    private int Pass(int length)
    {
        _column += length;
        _followsReturn = false;
        HasTidied = true;
        return length;
    }
}
