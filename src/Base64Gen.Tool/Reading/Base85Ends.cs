using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Base85's symbols include quotes and Ascii85's end marker. This notes when those stand at the ends of a text.</summary>
internal sealed class Base85Ends(Dialect dialect)
{
    /// <summary>This many symbols hold an end marker and a quote after it.</summary>
    private const int EndLength = 3;

    private readonly List<byte> _end = [];
    private byte? _first;

    public string? Note => _end switch
    {
        [.., (byte)'~', (byte)'>'] or [(byte)'~', (byte)'>', (byte)'"' or (byte)'\'' or (byte)'`'] =>
            dialect.OwnMark == Cause.Ascii85Delimiter ? null : Wording.Misread(Cause.Ascii85Delimiter),
        [_, .., byte last] when last == _first && Characters.IsQuote(last) =>
            $"The text stands between {(last == '`' ? "backticks" : "quotes")}, but they are symbols here and were read as data.",
        _ => null,
    };

    public void Append(ReadOnlySpan<byte> symbols)
    {
        if (!symbols.IsEmpty)
            _first ??= symbols[0];
        _end.AddRange(symbols[Math.Max(symbols.Length - EndLength, 0)..]);
        _end.RemoveRange(0, Math.Max(_end.Count - EndLength, 0));
    }
}
