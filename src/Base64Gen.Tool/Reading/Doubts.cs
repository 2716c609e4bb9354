using System.Text;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>
/// Watches the symbols on their way to a sink for signs that they are not all data of one alphabet. A codec that
/// accepts such a text gives wrong bytes, so it is never advised, and whoever chose it is told.
/// </summary>
internal sealed class Doubts(Dialect dialect, ISymbolSink sink) : ISymbolSink
{
    private readonly bool _hasUrlSymbols = dialect.IsBase64 && dialect.Has('-');
    private readonly bool _hasBothAlphabets = dialect.IsBase64 && dialect.Has('-') && dialect.Has('+');
    private readonly Base85Doubts? _base85 = dialect.IsBase85 ? new() : null;
    private (string Text, Place Place)? _label;
    private Place? _boundary;
    private long _firstLine;
    private long _lastLine;
    private Place? _space;
    private long _symbols;
    private bool _sawUrlSymbol;
    private bool _sawStandardSymbol;

    /// <summary>If the text starts with a label, that is the fault to tell, whatever the codec then stumbled on.</summary>
    public BadInputException? LabelFault =>
        _label is { } label ? new BadInputException(label.Place, Wording.Label(label.Text)) : null;

    public IEnumerable<string> Notes()
    {
        if (_label is { } label)
            yield return $"'{label.Text}' at the start looks like a label, but was read as data.";
        if (_boundary is { } boundary && _lastLine > _firstLine)
            yield return $"Line {boundary.Line} looks like a MIME boundary, but was read as data.";
        if (_space is { } space)
            yield return $"The space at {space} was skipped, but may be a lost '+' or part two fields.";
        if (_sawUrlSymbol && _sawStandardSymbol)
            yield return "The text mixes Base64's '+' or '/' with Base64Url's '-' or '_', so part of it is probably not data.";
        if (_base85?.Note is { } note)
            yield return note;
    }

    public void Begin(ReadOnlySpan<byte> text, Place place)
    {
        // In Base45 a label is all symbols.
        if (!dialect.Has(' ') && Signs<byte>.LabelLength(text) is > 0 and int length)
            _label = (Encoding.ASCII.GetString(text[..length]).TrimEnd(), place);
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
        // Spacing falls between groups, and Base64Url is made to be one word.
        if (dialect.IsBase64 && (_symbols % Dialect.Base64Group != 0 || _sawUrlSymbol))
            _space ??= place;
    }

    public void Check() => sink.Check();

    public void Finish() => sink.Finish();
}
