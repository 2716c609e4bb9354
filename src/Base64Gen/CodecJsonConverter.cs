using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen.Buffers;

namespace Base64Gen;

/// <summary>Reads and writes a <c>byte[]</c> as a JSON string in the codec <typeparamref name="T"/>.</summary>
/// <typeparam name="T">A declared type that is not static, or one of <see cref="Codecs"/>.</typeparam>
public sealed class CodecJsonConverter<T> : JsonConverter<byte[]>
    where T : ICodec
{
    /// <inheritdoc/>
    /// <exception cref="JsonException">The value is not a string, or its inner <see cref="DecodeException"/> says why it is bad text.</exception>
    public override byte[]? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.Null)
            return null;
        if (reader.TokenType != JsonTokenType.String)
            throw new JsonException($"Encoded bytes are a JSON string, but this is {reader.TokenType}.");

        try
        {
            if (!reader.HasValueSequence && !reader.ValueIsEscaped)
                return T.Instance.DecodeFromUtf8(reader.ValueSpan);

            using var text = new Rented<byte>(reader.HasValueSequence ? checked((int)reader.ValueSequence.Length) : reader.ValueSpan.Length);
            return T.Instance.DecodeFromUtf8(text.Span[..reader.CopyString(text.Span)]);
        }
        catch (DecodeException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, byte[]? value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (value is null)
        {
            writer.WriteNullValue();
            return;
        }

        using var text = new Rented<byte>(T.Instance.GetMaxEncodedLength(value.Length));
        writer.WriteStringValue(text.Span[..T.Instance.EncodeToUtf8(value, text.Span)]);
    }
}
