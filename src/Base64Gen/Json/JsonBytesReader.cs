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
        if (JsonText.IsPlain(ref reader))
            return codec.DecodeFromUtf8(reader.ValueSpan);

        using Rented<byte> text = JsonText.Unescape(ref reader, out int length);
        return codec.DecodeFromUtf8(text.Span[..length]);
    }
}
