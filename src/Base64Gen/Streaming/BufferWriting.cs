namespace Base64Gen.Streaming;

/// <summary>Converts spans and sequences into an <see cref="IBufferWriter{T}"/>, asking it for a piece at a time.</summary>
internal static class BufferWriting
{
    public static long Encode(Codec codec, ReadOnlySpan<byte> source, IBufferWriter<byte> destination)
    {
        long total = 0;
        OperationStatus status;
        do
        {
            Span<byte> room = destination.GetSpan(codec.GetMaxEncodedLength(Math.Min(source.Length, BufferSizes.EncoderBytes(codec))));
            status = codec.EncodeToUtf8(source, room, out int consumed, out int written);
            destination.Advance(written);
            source = source.Slice(consumed);
            total += written;
        }
        while (status != OperationStatus.Done);
        return total;
    }

    public static long Decode(Codec codec, ReadOnlySpan<byte> source, IBufferWriter<byte> destination)
    {
        int read = 0, total = 0;
        OperationStatus status;
        do
        {
            Span<byte> room = destination.GetSpan(Math.Min(codec.GetMaxDecodedLength(source.Length - read), BufferSizes.Largest));
            status = codec.DecodeFromUtf8(source.Slice(read), room, out int consumed, out int written);
            destination.Advance(written);
            read += consumed;
            total += written;
        }
        while (status == OperationStatus.DestinationTooSmall);
        return status == OperationStatus.Done ? total : throw new DecodeException(codec.Validate(source));
    }

    public static long Encode(Codec codec, in ReadOnlySequence<byte> source, IBufferWriter<byte> destination)
    {
        if (source.IsSingleSegment)
            return Encode(codec, source.First.Span, destination);

        using var encoder = new IncrementalEncoder<byte>(codec, codec.Utf8);
        long total = 0;
        foreach (ReadOnlyMemory<byte> segment in source)
        {
            for (ReadOnlySpan<byte> rest = segment.Span; !rest.IsEmpty;)
            {
                rest = rest.Slice(encoder.Take(rest));
                if (encoder.IsFull)
                    total += Write(encoder.Encode(isFinal: false), destination);
            }
        }

        return total + Write(encoder.Encode(isFinal: true), destination);
    }

    public static long Decode(Codec codec, in ReadOnlySequence<byte> source, IBufferWriter<byte> destination)
    {
        if (source.IsSingleSegment)
            return Decode(codec, source.First.Span, destination);

        using var decoder = new IncrementalDecoder<byte>(codec, codec.Utf8);
        long total = 0;
        for (ReadOnlySequence<byte> rest = source; ;)
        {
            int length = (int)Math.Min(rest.Length, decoder.Room.Count);
            rest.Slice(0, length).CopyTo(decoder.Room);
            rest = rest.Slice(length);
            total += Write(decoder.Decode(length), destination);
            if (decoder.Error.Kind != DecodeErrorKind.None)
                throw new DecodeException(decoder.Error);
            if (length == 0)
                return total;
        }
    }

    private static int Write(ReadOnlySpan<byte> bytes, IBufferWriter<byte> destination)
    {
        destination.Write(bytes);
        return bytes.Length;
    }
}
