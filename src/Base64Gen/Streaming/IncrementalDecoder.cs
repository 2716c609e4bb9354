using Base64Gen.Dispatch;
using Base64Gen.Errors;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Streaming;

/// <summary>Decodes text that arrives in pieces, to the same bytes, fault and message as the whole text gives.</summary>
internal sealed class IncrementalDecoder<TChar>(CodecMethods codec, SpanMethods<TChar> spans)
    : IIncrementalConverter<TChar, byte>
    where TChar : unmanaged
{
    private readonly bool _isNumber = BufferSizes.IsNumber(codec);
    private readonly HeldText<TChar> _text = new(codec.Alphabet);
    private readonly Excerpt<TChar> _head = new(FormatMarks.HeadLength);

    /// <summary>The text from the fault on; null until there is a fault.</summary>
    private Excerpt<TChar>? _fromFault;
    private DecodeError _fault;

    /// <summary>Set once enough has arrived to name the cause of the fault.</summary>
    private bool _isFaultExplained;

    /// <summary>Each piece is decoded at once, so that a fault is known early.</summary>
    public bool IsDue => _text.NewLength > 0;

    /// <summary>Whether the text is bad, even if <see cref="ThrowIfFaulted"/> still waits to name the cause.</summary>
    public bool HasFault => _fromFault is not null;

    /// <summary>Where the text that is not decoded yet starts.</summary>
    public long Consumed => _text.PositionOf(0);

    public int MostOutput => codec.GetMaxDecodedLength(_text.Length);

    public ArraySegment<TChar> GetRoom(int wanted) => _text.GetRoom(Math.Min(wanted, BufferSizes.Largest));

    public void Advance(int count) => _text.NewLength = count;

    public int Convert(Span<byte> destination, bool isFinal)
    {
        if (_text.Length == 0 && !HasFault)
            return 0;

        _head.Append(_text.NewText);
        int written = 0;
        if (_fromFault is null)
            written = Decode(destination, isFinal);
        else
            _fromFault.Append(_text.NewText);

        if (_fromFault is not null)
        {
            _text.Consume(_text.Length);
            Explain(_fromFault.Text, isFinal);
        }

        return written;
    }

    public void ThrowIfFaulted()
    {
        if (_isFaultExplained)
            throw new DecodeException(_fault);
    }

    public void Dispose() => _text.Dispose();

    private int Decode(Span<byte> destination, bool isFinal)
    {
        // A number is held whole, and going over it again for each small piece would take quadratic time.
        if (_isNumber && !isFinal && _text.HasOnlySymbols(most: codec.GetMaxEncodedLength(NumberLimit.MaxBytes)))
        {
            _text.Consume(0);
            return 0;
        }

        ReadOnlySpan<TChar> text = _text.All;
        if (spans.Decode(text, destination, out int consumed, out int written, isFinal) == OperationStatus.InvalidData)
            PlaceFault(text);
        else
            _text.Consume(consumed);
        return written;
    }

    private void PlaceFault(ReadOnlySpan<TChar> text)
    {
        DecodeError error = spans.Validate(text);
        int index = (int)error.Position;
        _fault = error.At(error.Kind == DecodeErrorKind.TooLong ? 0 : _text.PositionOf(index));
        _fromFault = new Excerpt<TChar>(BadSymbol<TChar>.RestLength);
        _fromFault.Append(text.Slice(index));
    }

    private void Explain(ReadOnlySpan<TChar> fromFault, bool isFinal)
    {
        if (_fault.Kind == DecodeErrorKind.InvalidSymbol)
        {
            if (!isFinal && BadSymbol<TChar>.WantsMore(_head.Text, fromFault))
                return;
            _fault = BadSymbol<TChar>.Diagnose(codec.Alphabet.Values, _head.Text, _fault.Position, fromFault);
        }
        else
        {
            _fault = _fault.WithMarkOf(codec.Alphabet.Values, _head.Text);
        }

        _isFaultExplained = true;
    }
}
