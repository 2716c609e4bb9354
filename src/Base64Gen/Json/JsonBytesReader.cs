using System.Text.Json;
using Base64Gen.Buffers;

namespace Base64Gen.Json;

/// <summary>Decodes a JSON string, after undoing its escapes.</summary>
internal static class JsonBytesReader
{
    public static byte[]? Read(ref Utf8JsonReader reader, Codec codec)
    {
        if (reader.TokenType == JsonTokenType.Null)
            return null;
        if (reader.TokenType != JsonTokenType.String)
            throw JsonFailure.WithPath($"Encoded bytes are a JSON string, but this is {reader.TokenType}.");

        try
        {
            return Decode(ref reader, codec);
        }
        catch (DecodeException error)
        {
            throw JsonFailure.WithPath(error.Message, error);
        }
    }

    private static byte[] Decode(ref Utf8JsonReader reader, Codec codec)
    {
        if (!reader.HasValueSequence && !reader.ValueIsEscaped)
            return codec.DecodeFromUtf8(reader.ValueSpan);

        long escapedLength = reader.HasValueSequence ? reader.ValueSequence.Length : reader.ValueSpan.Length;
        using var text = new Rented<byte>(checked((int)escapedLength));
        int length = reader.CopyString(text.Span);
        return codec.DecodeFromUtf8(text.Span[..length]);
    }
}
