using Base64Gen.Buffers;
using Base64Gen.CompilerServices;
using Base64Gen.Dispatch;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Streaming;

/// <summary>
/// Decodes text that arrives in pieces. What the codec cannot decode yet is held without its skipped characters,
/// so memory is constant, and with each character's position, so a fault is placed in the whole text.
/// </summary>
internal sealed class IncrementalDecoder<TChar> : IDisposable
    where TChar : unmanaged
{
    private readonly Codec _codec;
    private readonly SpanMethods<TChar> _coder;
    private readonly int _maxHeld;
    private readonly Rented<TChar> _text;
    private readonly Rented<byte> _bytes;
    private readonly List<long> _heldPositions = [];
    private readonly Excerpt<TChar> _head = new(BadSymbol<TChar>.HeadLength);
    private readonly Excerpt<TChar> _fromFault = new(BadSymbol<TChar>.RestLength);
    private long _piecePosition;

    /// <summary>Becomes the <see cref="Error"/> once enough has arrived to name its cause.</summary>
    private DecodeError _fault;

    public IncrementalDecoder(Codec codec, SpanMethods<TChar> coder)
    {
        _codec = codec;
        _coder = coder;
        _maxHeld = BufferSizes.HeldSymbols(codec);
        _text = new Rented<TChar>(_maxHeld + BufferSizes.Largest);
        _bytes = new Rented<byte>(codec.GetMaxDecodedLength(_text.Length));
    }

    /// <summary>Where the next piece is to be put.</summary>
    public ArraySegment<TChar> Room => new(_text.Array, _heldPositions.Count, BufferSizes.Largest);

    /// <summary>The fault at which decoding stopped for good, if any.</summary>
    public DecodeError Error { get; private set; }

    /// <summary>Decodes a piece that was put in <see cref="Room"/>; an empty one ends the text. The result is good until the next call.</summary>
    public ArraySegment<byte> Decode(int pieceLength)
    {
        Span<TChar> text = _text.Span.Slice(0, _heldPositions.Count + pieceLength);
        ReadOnlySpan<TChar> piece = text.Slice(_heldPositions.Count);
        bool isFinal = pieceLength == 0;
        _head.Append(piece);
        int written = 0;
        if (_fault == default)
            written = Convert(text, piece, isFinal);
        else
            _fromFault.Append(piece);

        _piecePosition += pieceLength;
        if (_fault.Kind != DecodeErrorKind.InvalidSymbol)
            Error = _fault;
        else if (isFinal || !BadSymbol<TChar>.WantsMore(_head.Text, _fromFault.Text))
            Error = BadSymbol<TChar>.Diagnose(_codec.Alphabet.Values, _head.Text, _fault.Position, _fromFault.Text);
        return new ArraySegment<byte>(_bytes.Array, 0, written);
    }

    public void Dispose()
    {
        _text.Dispose();
        _bytes.Dispose();
    }

    private static uint Classify(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> text, int index) =>
        Unchecked.ReadChar(text, (uint)index) is var character && character < values.Length ? values[(int)character] : Marker.Invalid;

    private int Convert(Span<TChar> text, ReadOnlySpan<TChar> piece, bool isFinal)
    {
        int consumed = 0, written = 0;
        if ((isFinal || !OnlyLengthensNumber(piece)) && _coder.Decode(text, _bytes.Span, out consumed, out written, isFinal) == OperationStatus.InvalidData)
        {
            DecodeError error = _coder.Validate(text);
            _fault = error.At(error.Kind == DecodeErrorKind.TooLong ? 0 : PositionOf((int)error.Position));
            _fromFault.Append(text.Slice((int)error.Position));
        }
        else
        {
            Hold(text, consumed);
        }

        return written;
    }

    /// <summary>A number is held whole, and going over it again for each small piece would take quadratic time.</summary>
    private bool OnlyLengthensNumber(ReadOnlySpan<TChar> piece)
    {
        if (!BufferSizes.IsNumber(_codec))
            return false;
        ReadOnlySpan<byte> values = _codec.Alphabet.Values;
        for (int i = 0, digits = _heldPositions.Count; i < piece.Length; i++)
        {
            uint value = Classify(values, piece, i);
            if (value != Marker.Skipped && (value >= Marker.First || ++digits > _maxHeld))
                return false;
        }

        return true;
    }

    private long PositionOf(int index) => index < _heldPositions.Count ? _heldPositions[index] : _piecePosition + index - _heldPositions.Count;

    private void Hold(Span<TChar> text, int consumed)
    {
        int pieceStart = _heldPositions.Count, released = Math.Min(consumed, pieceStart);
        if (released > 0)
        {
            text.Slice(released, pieceStart - released).CopyTo(text);
            _heldPositions.RemoveRange(0, released);
        }

        ReadOnlySpan<byte> values = _codec.Alphabet.Values;
        for (int i = Math.Max(consumed, pieceStart); i < text.Length; i++)
        {
            if (Classify(values, text, i) == Marker.Skipped)
                continue;
            text[_heldPositions.Count] = text[i];
            _heldPositions.Add(_piecePosition + i - pieceStart);
        }
    }
}
