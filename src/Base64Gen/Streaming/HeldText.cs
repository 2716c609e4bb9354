using Base64Gen.Buffers;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Streaming;

/// <summary>
/// The text that a decoder has yet to decode: what it held back, then the new text. Skipped characters are not held, so memory is
/// constant. Each held character's position is stored, so that a fault can be located in the whole text.
/// </summary>
internal sealed class HeldText<TChar>(IAlphabet alphabet) : IDisposable
    where TChar : unmanaged
{
    private readonly GrowingBuffer<TChar> _buffer = new();
    private readonly List<long> _heldPositions = [];
    private long _newPosition;

    public int NewLength { get; set; }

    public int Length => HeldCount + NewLength;

    /// <summary>What was held back, then the new text.</summary>
    public Span<TChar> All => _buffer.GetSpan(Length);

    public ReadOnlySpan<TChar> NewText => All.Slice(HeldCount);

    private int HeldCount => _heldPositions.Count;

    public ArraySegment<TChar> GetRoom(int length) => _buffer.GetSegment(HeldCount, length);

    /// <summary>Where an index into <see cref="All"/> stands in the whole text.</summary>
    public long PositionOf(int index) => index < HeldCount ? _heldPositions[index] : _newPosition + index - HeldCount;

    /// <summary>Whether there is nothing but symbols and skipped characters, and at most this many symbols.</summary>
    public bool HasOnlySymbols(int most)
    {
        ReadOnlySpan<byte> values = alphabet.Values;
        ReadOnlySpan<TChar> text = NewText;
        int symbols = HeldCount;
        for (int i = 0; i < text.Length; i++)
        {
            uint value = ValueAt(values, text, i);
            if (value == Marker.Skipped)
                continue;
            symbols++;
            if (value >= Marker.First || symbols > most)
                return false;
        }

        return true;
    }

    /// <summary>Drops the start of <see cref="All"/>, and holds back the rest.</summary>
    public void Consume(int count)
    {
        Span<TChar> text = All;
        int newStart = HeldCount;
        int released = Math.Min(count, newStart);
        if (released > 0)
        {
            text.Slice(released, newStart - released).CopyTo(text);
            _heldPositions.RemoveRange(0, released);
        }

        ReadOnlySpan<byte> values = alphabet.Values;
        for (int i = Math.Max(count, newStart); i < text.Length; i++)
        {
            if (ValueAt(values, text, i) == Marker.Skipped)
                continue;
            text[HeldCount] = text[i];
            _heldPositions.Add(_newPosition + i - newStart);
        }

        _newPosition += NewLength;
        NewLength = 0;
    }

    public void Dispose() => _buffer.Dispose();

    private static uint ValueAt(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> text, int index)
    {
        var character = Unchecked.ReadChar(text, (uint)index);
        return character < (uint)values.Length ? values[(int)character] : Marker.Invalid;
    }
}
