namespace Base64Gen.Api.Tests.Support;

/// <summary>All that a caller can see of decoding a text: the bytes, which stop at a fault, and the fault.</summary>
internal sealed record Reading(string Hex, DecodeErrorKind Kind, long Position, string Message)
{
    public static Reading OfSpan(Codec codec, byte[] text)
    {
        byte[] bytes = new byte[text.Length];
        codec.DecodeFromUtf8(text, bytes, out _, out int written);
        return Of(bytes[..written], codec.Validate(text));
    }

    public static Reading OfSpan(Codec codec, string text)
    {
        byte[] bytes = new byte[text.Length];
        codec.DecodeFromChars(text, bytes, out _, out int written);
        return Of(bytes[..written], codec.Validate(text));
    }

    public static Reading OfStream(Codec codec, byte[] text, int step) => OfStream(codec.CreateDecodingStream(new TrickleStream(text, step)));

    public static Reading OfStream(Codec codec, string text, int step) => OfStream(codec.CreateDecodingStream(new TrickleReader(text, step)));

    public static Reading OfStream(Stream decoding)
    {
        using (decoding)
        {
            var bytes = new MemoryStream();
            DecodeError error = ErrorOf(() => decoding.CopyTo(bytes, 4096));
            return Of(bytes.ToArray(), error);
        }
    }

    public static Reading OfWriteStream(Codec codec, byte[] text, int step)
    {
        var bytes = new MemoryStream();
        DecodeError error = ErrorOf(() =>
        {
            using Stream decoding = codec.CreateDecodingWriteStream(bytes);
            foreach (byte[] part in text.Chunk(step))
                decoding.Write(part);
        });
        return Of(bytes.ToArray(), error);
    }

    public static Reading OfWriter(Func<IBufferWriter<byte>, long> decode)
    {
        var writer = new StingyWriter();
        DecodeError error = ErrorOf(() => Assert.Equal(decode(writer), writer.Written.Count));
        return Of([.. writer.Written], error);
    }

    private static Reading Of(byte[] bytes, DecodeError error) => new(Convert.ToHexString(bytes), error.Kind, error.Position, error.ToString());

    private static DecodeError ErrorOf(Action decode)
    {
        try
        {
            decode();
            return default;
        }
        catch (DecodeException exception)
        {
            return exception.Error;
        }
    }
}
