namespace Base64Gen.Streaming;

/// <summary>The first few characters of a text that arrives in pieces.</summary>
internal sealed class Excerpt<TChar>(int capacity)
{
    private readonly TChar[] _text = new TChar[capacity];
    private int _length;

    public ReadOnlySpan<TChar> Text => new(_text, 0, _length);

    public void Append(ReadOnlySpan<TChar> piece)
    {
        int count = Math.Min(piece.Length, _text.Length - _length);
        piece.Slice(0, count).CopyTo(_text.AsSpan(_length));
        _length += count;
    }
}
