using System.Text;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>
/// Watches the symbols on their way to a sink for signs that they are not all data of one alphabet. A codec that accepts such a text
/// gives wrong bytes, so it is never suggested, and a user who chose it gets a note.
/// </summary>
internal sealed class MisreadWatcher(Dialect dialect, ISymbolSink sink) : ISymbolSink
{
    private readonly bool _hasUrlSymbols = dialect.IsBase64 && dialect.Has('-');
    private readonly bool _hasBothAlphabets = dialect.IsBase64 && dialect.Has('-') && dialect.Has('+');
    private readonly Base85Ends? _base85 = dialect.IsBase85 ? new(dialect) : null;
    private (Cause Cause, Place Place)? _mark;
    private string? _label;
    private Place? _boundary;
    private long _firstLine;
    private long _lastLine;
    private Place? _space;
    private long _symbols;
    private bool _sawUrlSymbol;
    private bool _sawStandardSymbol;

    /// <summary>If the text looks like another format, that is reported instead of whatever fault the codec found.</summary>
    public BadInputException? MarkFault => _mark switch
    {
        null => null,

        // A segwit address is Bech32 too, so if Bech32 is reading it, its own error is more exact.
        (Cause.SegwitShape, _) when dialect.OwnMark == Cause.Bech32Shape => null,
        (Cause cause, Place place) => new BadInputException(place, _label is null ? Wording.Of(cause) : Wording.Label(_label)),
    };

    public bool HasSeveralLines => _lastLine > _firstLine;

    public IEnumerable<string> Notes()
    {
        if (_label is not null)
            yield return $"'{_label}' at the start looks like a label, but was read as data.";
        else if (_mark is { } mark)
            yield return Wording.Misread(mark.Cause);
        else if (_base85?.Note is { } note)
            yield return note;
        if (_boundary is { } boundary && HasSeveralLines)
            yield return $"Line {boundary.Line} looks like a MIME boundary, but was read as data.";
        if (_space is { } space)
            yield return $"The space at {space} was skipped, but may be a lost '+' or part two fields.";
        if (_sawUrlSymbol && _sawStandardSymbol)
            yield return "The text mixes Base64's '+' or '/' with Base64Url's '-' or '_', so part of it is probably not data.";
    }

    public void Begin(ReadOnlySpan<byte> text, Place place)
    {
        // In Base45 a mark may well be data, since even the space is a symbol.
        Cause cause = dialect.Has(' ') ? Cause.Unknown : FormatMarks.Of(dialect.Values, text);

        // A Bech32 prefix may be any word, and the checksum tells whether it is data.
        bool isOwn = cause == dialect.OwnMark || (cause == Cause.Label && dialect.OwnMark == Cause.Bech32Shape);
        _mark = cause == Cause.Unknown || isOwn ? null : (cause, place);

        int length = _mark is null ? 0 : TextPatterns<byte>.LabelLength(text, Labels.All);
        _label = length == 0 ? null : Encoding.ASCII.GetString(text[..length]).TrimEnd();
    }

    public void Append(ReadOnlySpan<byte> symbols, Place place)
    {
        if (_hasUrlSymbols && !_sawUrlSymbol)
        {
            if (place.Line > _lastLine && symbols.StartsWith("--"u8))
                _boundary = place;
            _sawUrlSymbol = symbols.ContainsAny((byte)'-', (byte)'_');
        }

        if (_hasBothAlphabets && !_sawStandardSymbol)
            _sawStandardSymbol = symbols.ContainsAny((byte)'+', (byte)'/');
        if (_symbols == 0)
            _firstLine = place.Line;
        _lastLine = place.Line;
        _symbols += symbols.Length;
        _base85?.Append(symbols);
        sink.Append(symbols, place);
    }

    public void SkipSpace(Place place)
    {
        // Deliberate spaces fall between groups, and Base64Url is not meant to have any. Any other space is suspect.
        if (dialect.IsBase64 && (_symbols % Dialect.Base64Group != 0 || _sawUrlSymbol))
            _space ??= place;
    }

    public void Check() => sink.Check();

    public void Finish() => sink.Finish();
}
