using Base64Gen.Buffers;
using Base64Gen.Dispatch;

namespace Base64Gen.Streaming;

/// <summary>Encodes input that arrives in pieces, holding back what the codec cannot encode yet.</summary>
internal sealed class IncrementalEncoder<TChar> : IDisposable
    where TChar : unmanaged
{
    private readonly SpanMethods<TChar> _coder;
    private readonly Rented<byte> _bytes;
    private readonly Rented<TChar> _text;
    private int _held;

    public IncrementalEncoder(Codec codec, SpanMethods<TChar> coder)
    {
        _coder = coder;
        _bytes = new Rented<byte>(BufferSizes.EncoderBytes(codec));
        _text = new Rented<TChar>(codec.GetMaxEncodedLength(_bytes.Length));
    }

    /// <summary>Whether <see cref="Encode"/> must be called before more is taken.</summary>
    public bool IsFull => _held == _bytes.Length;

    /// <summary>Takes as much as fits, and returns how much.</summary>
    public int Take(ReadOnlySpan<byte> source)
    {
        int count = Math.Min(source.Length, _bytes.Length - _held);
        source.Slice(0, count).CopyTo(_bytes.Span.Slice(_held));
        _held += count;
        return count;
    }

    /// <summary>The text for what was taken. It is good until the next call.</summary>
    public ArraySegment<TChar> Encode(bool isFinal)
    {
        _coder.Encode(_bytes.Span.Slice(0, _held), _text.Span, out int consumed, out int written, isFinal);
        _held -= consumed;
        _bytes.Span.Slice(consumed, _held).CopyTo(_bytes.Span);
        return new ArraySegment<TChar>(_text.Array, 0, written);
    }

    public void Dispose()
    {
        _bytes.Dispose();
        _text.Dispose();
    }
}
