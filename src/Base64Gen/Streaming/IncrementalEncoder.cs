using Base64Gen.Buffers;
using Base64Gen.Dispatch;

namespace Base64Gen.Streaming;

/// <summary>Encodes input that arrives in pieces. It gathers small ones, so that the output is written seldom.</summary>
internal sealed class IncrementalEncoder<TChar>(CodecMethods codec, SpanMethods<TChar> spans)
    : IIncrementalConverter<byte, TChar>
    where TChar : unmanaged
{
    /// <summary>
    /// For a piece of this size or more, encoding and writing it directly is cheaper than copying it and clearing the copy.
    /// </summary>
    private const int UncopiedFrom = 2048;

    private readonly int _capacity = BufferSizes.EncoderBytes(codec);
    private readonly GrowingBuffer<byte> _bytes = new();

    /// <summary>The bytes that were put in and are not encoded yet.</summary>
    public int Held { get; private set; }

    public bool IsDue => Held == _capacity;

    public int MostOutput => codec.GetMaxEncodedLength(Held);

    public ArraySegment<byte> GetRoom(int wanted) => _bytes.GetSegment(Held, Math.Min(wanted, _capacity - Held));

    public void Advance(int count) => Held += count;

    public int Convert(Span<TChar> destination, bool isFinal)
    {
        Span<byte> bytes = _bytes.GetSpan(Held);
        spans.Encode(bytes, destination, out int consumed, out int written, isFinal);
        bytes.Slice(consumed).CopyTo(bytes);
        Held -= consumed;
        return written;
    }

    /// <summary>
    /// How much of a piece <see cref="EncodeFrom"/> should take. It takes none if the piece is small or earlier bytes are held.
    /// </summary>
    public int CountToEncodeUncopied(int offered) => Held == 0 && offered >= UncopiedFrom ? Math.Min(offered, _capacity) : 0;

    /// <summary>Encodes a piece where it lies, and holds only what later input could change.</summary>
    public ArraySegment<TChar> EncodeFrom(ReadOnlySpan<byte> piece, GrowingBuffer<TChar> output)
    {
        Span<TChar> room = output.GetSpan(codec.GetMaxEncodedLength(piece.Length));
        spans.Encode(piece, room, out int consumed, out int written, isFinal: false);
        Held = piece.Length - consumed;
        piece.Slice(consumed).CopyTo(_bytes.GetSpan(Held));
        return output.GetSegment(0, written);
    }

    /// <summary>Any bytes can be encoded. A number past its limit is refused by <see cref="Convert"/>.</summary>
    public void ThrowIfFaulted()
    {
    }

    public void Dispose() => _bytes.Dispose();
}
