using Base64Gen.Buffers;
using Base64Gen.Dispatch;

namespace Base64Gen.Streaming;

/// <summary>Converts spans and sequences into an <see cref="IBufferWriter{T}"/>, asking it for a piece at a time.</summary>
internal readonly struct BufferWriting(CodecMethods codec, SpanMethods<byte> utf8, IBufferWriter<byte> destination)
{
    public long Encode(ReadOnlySpan<byte> source, bool isFinal, out long consumed)
    {
        int mostBytes = BufferSizes.EncoderBytes(codec);
        ReadOnlySpan<byte> rest = source;
        long total = 0;
        OperationStatus status;
        do
        {
            Span<byte> room = destination.GetSpan(codec.GetMaxEncodedLength(Math.Min(rest.Length, mostBytes)));
            status = utf8.Encode(rest, room, out int read, out int written, isFinal);
            destination.Advance(written);
            rest = rest.Slice(read);
            total += written;
        }
        while (status == OperationStatus.DestinationTooSmall);

        consumed = source.Length - rest.Length;
        return total;
    }

    public long Decode(ReadOnlySpan<byte> source, bool isFinal, out long consumed)
    {
        ReadOnlySpan<byte> rest = source;
        long total = 0;
        OperationStatus status;
        do
        {
            Span<byte> room = destination.GetSpan(Math.Min(codec.GetMaxDecodedLength(rest.Length), BufferSizes.Largest));
            status = utf8.Decode(rest, room, out int read, out int written, isFinal);
            destination.Advance(written);
            rest = rest.Slice(read);
            total += written;
        }
        while (status == OperationStatus.DestinationTooSmall);

        if (status == OperationStatus.InvalidData)
            throw new DecodeException(utf8.Validate(source));
        consumed = source.Length - rest.Length;
        return total;
    }

    public long Encode(in ReadOnlySequence<byte> source, bool isFinal, out long consumed)
    {
        if (source.IsSingleSegment)
            return Encode(source.First.Span, isFinal, out consumed);

        using var encoder = new IncrementalEncoder<byte>(codec, utf8);
        long total = Convert(encoder, source, isFinal);
        consumed = source.Length - encoder.Held;
        return total;
    }

    public long Decode(in ReadOnlySequence<byte> source, bool isFinal, out long consumed)
    {
        if (source.IsSingleSegment)
            return Decode(source.First.Span, isFinal, out consumed);

        using var decoder = new IncrementalDecoder<byte>(codec, utf8);
        long total = Convert(decoder, source, isFinal);
        if (decoder.HasFault)
        {
            // Nothing outlives this call, so the decoder cannot wait for more text to name the cause.
            decoder.Convert([], isFinal: true);
            decoder.ThrowIfFaulted();
        }

        consumed = decoder.Consumed;
        return total;
    }

    private long Convert(IIncrementalConverter<byte, byte> converter, ReadOnlySequence<byte> rest, bool isFinal)
    {
        using var buffer = new GrowingBuffer<byte>();
        long total = 0;
        do
        {
            Span<byte> room = converter.GetRoom((int)Math.Min(rest.Length, int.MaxValue));
            rest.Slice(0, room.Length).CopyTo(room);
            rest = rest.Slice(room.Length);
            converter.Advance(room.Length);

            Span<byte> output = buffer.GetSpan(converter.MostOutput);
            int written = converter.Convert(output, isFinal && rest.IsEmpty);
            destination.Write(output.Slice(0, written));
            total += written;
            converter.ThrowIfFaulted();
        }
        while (!rest.IsEmpty);
        return total;
    }
}
