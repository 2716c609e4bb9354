using System.Text;
using Base64Gen.DataUris;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>
/// Finds a codec's symbols in a file as people save it: among line ends, indentation and quotes, after a prefix, or
/// inside PEM armour or a Markdown fence. It hands them on with their places, and refuses what could be read in two ways.
/// </summary>
/// <param name="dialect">The codec's characters.</param>
/// <param name="sink">Takes the symbols.</param>
/// <param name="pemBlock">The PEM block to read, from 1; null demands that there is at most one.</param>
internal sealed class Layout(Dialect dialect, ISymbolSink sink, int? pemBlock = null)
{
    private readonly Cursor _cursor = new();
    private readonly Quotes _quotes = new();
    private readonly HexPairs? _hexPairs = dialect.IsHex ? new() : null;
    private PemArmour? _pem;
    private MarkdownFence? _fence;
    private long _symbols;
    private long _symbolsBeforeLine;
    private bool _isFirstChunk = true;
    private bool _isDataUri;
    private bool _mayJoinValues;

    /// <summary>The first blank since this line's last symbol. It matters only if the line goes on.</summary>
    private (Place Place, int Character)? _gap;

    /// <summary>Whether more was left out than the line end at the end, so that the codec alone would refuse the text.</summary>
    public bool HasTidied { get; private set; }

    public bool HasByteOrderMark { get; private set; }

    private Place Here => _cursor.Here;

    private bool LineHasSymbols => _symbols > _symbolsBeforeLine;

    private bool HasWholeGroups => _symbols % Dialect.Base64Group == 0;

    /// <summary>What the user should know of how the text was read.</summary>
    public IEnumerable<string> Notes()
    {
        if (_pem is { OtherLines: > 0 })
            yield return $"Left out {Wording.Count(_pem.OtherLines, "line")} of other text around the PEM armour.";
        if (_symbols == 0)
            yield return "The input holds no encoded data.";
        if (_mayJoinValues)
            yield return Wording.JoinedLines;
    }

    /// <summary>Reads one of the <see cref="TextChunks"/>.</summary>
    public void Read(ReadOnlySpan<byte> text)
    {
        if (_isFirstChunk)
        {
            _pem = PemArmour.Find(text, dialect, pemBlock);
            _fence = _pem is null ? MarkdownFence.Find(text, dialect) : null;
            HasByteOrderMark = text.StartsWith(Encoding.UTF8.Preamble);
            _isFirstChunk = false;
        }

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
        _fence?.Finish();
        _quotes.Finish();
        _hexPairs?.Finish(_symbols);
        sink.Finish();
    }

    /// <summary>Reads the next thing, and returns its length.</summary>
    private int Step(ReadOnlySpan<byte> text)
    {
        if (_pem is not null && _pem.Take(text, Here) is > 0 and int armour)
            return Pass(text[..armour]);
        if (_fence is not null && !sink.TakesPlainText && _fence.Take(text, Here) is > 0 and int fence)
            return Pass(text[..fence]);
        if (_symbols == 0 && !_isDataUri && !_quotes.IsClosed)
        {
            if (Prefix.LengthOf(text, dialect, Here) is > 0 and int prefix)
            {
                _isDataUri = !dialect.IsToken;
                return Pass(text[..prefix]);
            }

            // PEM armour already says what its body is, so the sink need not look for signs of another format.
            if (_pem is null)
                sink.Begin(text, Here);
        }

        bool startsLaterLine = _symbols > 0 && !LineHasSymbols;
        if (Intruders.IsPgpChecksum(text) && dialect.IsBase64 && startsLaterLine && HasWholeGroups)
            throw new BadInputException(Here, Wording.Of(Cause.PgpArmour));

        int run = text.IndexOfAnyExcept(dialect.Symbols);
        if (run == 0)
            return ReadOther(text);

        run = run < 0 ? text.Length : run;
        Take(text[..run]);
        _cursor.Advance(run);
        if (run == text.Length || text[run] != '\n')
            return run;

        // Nearly every line of a large file ends in a line feed, so that is taken in the same step.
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

        if (_isDataUri && Prefix.Unescape(text) is byte escaped && TakesEscaped(escaped))
            return Pass(text[..PercentEscape.Length]);

        if (sink.TakesPlainText)
            Take(text[..length]);
        else if (IsBlank(character))
            NoteGap(character);
        else if (!dialect.Skips(character) && !TakesPunctuation(character))
            throw Refuse(text);

        // An editor does not show a byte-order mark, so it takes no column.
        bool isMark = character == PastedCharacter.ByteOrderMark;
        _cursor.Advance(isMark && _cursor.Column == 1 ? 0 : 1);
        HasByteOrderMark |= isMark;
        HasTidied |= !isMark && !dialect.Skips(character);
        return length;
    }

    /// <summary>Where '-' is a symbol, a soft hyphen may stand for one, so it is not left out.</summary>
    private bool IsBlank(int character) => PastedCharacter.IsBlank(character) && !(character == Characters.SoftHyphen && dialect.Has('-'));

    private bool TakesEscaped(byte character)
    {
        if (!dialect.Symbols.Contains(character))
            return character is (byte)'\r' or (byte)'\n';
        Take([character]);
        return true;
    }

    private void NoteGap(int blank)
    {
        if (LineHasSymbols)
            _gap ??= (Here, blank);
    }

    private bool TakesPunctuation(int character)
    {
        bool mayOpenQuote = _symbols == 0 && !_isDataUri && _pem is null;
        return _quotes.Takes(character, Here, mayOpenQuote)
            || (_hexPairs is not null && _hexPairs.Takes(character, Here, _symbols, _symbolsBeforeLine));
    }

    private void Take(ReadOnlySpan<byte> symbols)
    {
        _fence?.RequireInside(Here);
        if (_quotes.IsClosed)
            throw new BadInputException(Here, "Text follows the closing quote. Give one value at a time.");
        if (_gap is { } gap)
            CrossGap(gap.Place, gap.Character);
        if (!LineHasSymbols && _cursor.Line > 1)
        {
            HasTidied = HasTidied || !dialect.Skips('\n');
            bool mayEndValue = (dialect.IsNumber && !dialect.HasChecksum) || (dialect.IsUnpadded && !HasWholeGroups);
            _mayJoinValues |= _symbols > 0 && mayEndValue;
        }

        sink.Append(symbols, Here);
        _symbols += symbols.Length;
    }

    private void CrossGap(Place place, int blank)
    {
        if (!dialect.Skips(' '))
            throw new BadInputException(place, Wording.Gap(blank, dialect)) { Advice = Advice.ForGap(dialect) };
        sink.SkipSpace(place);
        _gap = null;
    }

    /// <summary>
    /// Explains a foreign character. The codec is given the rest of the line, since it can often name the cause from that.
    /// </summary>
    private BadInputException Refuse(ReadOnlySpan<byte> text)
    {
        _fence?.RequireInside(Here);
        ReadOnlySpan<byte> line = Characters.FirstLine(text);
        bool hasOtherLines = _symbols > 0 || !text[line.Length..].Trim("\r\n"u8).IsEmpty;
        if (!dialect.IsToken && _gap is null && Intruders.Explain(line, hasOtherLines && !LineHasSymbols) is { } words)
            return new BadInputException(Here, words);

        // An invisible or look-alike character is the cause wherever it stands, even after a gap or a closing quote.
        int character = CodePoint.At(text, 0);
        if (PastedCharacter.Explain(character) is null)
            Take(dialect.HasOwnSymbols ? [] : line);
        return new BadInputException(Here, Wording.NotASymbol(character));
    }

    private void EndLine(int character)
    {
        _cursor.EndLine(character);
        _symbolsBeforeLine = _symbols;
        _gap = null;
    }

    /// <summary>Leaves this text out, and returns its length.</summary>
    private int Pass(ReadOnlySpan<byte> text)
    {
        _cursor.Advance(Encoding.UTF8.GetCharCount(text));
        HasTidied = true;
        return text.Length;
    }
}
