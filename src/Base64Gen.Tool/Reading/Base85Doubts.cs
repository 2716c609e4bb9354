namespace Base64Gen.Tool.Reading;

/// <summary>Base85's symbols include marks that stand around other texts, so those are read as data. This notes a pair of them.</summary>
internal sealed class Base85Doubts
{
    private const int MarkLength = 2;

    private readonly List<byte> _start = [];
    private readonly List<byte> _end = [];

    public string? Note => (_start, _end) switch
    {
        ([(byte)'<', (byte)'~'], [(byte)'~', (byte)'>']) =>
            "The text stands between <~ and ~>, as Ascii85 does, but they were read as data.",
        ([(byte)'`', _], [_, (byte)'`']) => "The text stands between backticks, but they are symbols here and were read as data.",
        _ => null,
    };

    public void Append(ReadOnlySpan<byte> symbols)
    {
        _start.AddRange(symbols[..Math.Min(symbols.Length, MarkLength - _start.Count)]);
        _end.AddRange(symbols[Math.Max(symbols.Length - MarkLength, 0)..]);
        _end.RemoveRange(0, Math.Max(_end.Count - MarkLength, 0));
    }
}
