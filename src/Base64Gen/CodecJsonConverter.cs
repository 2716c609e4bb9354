using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen.Json;

namespace Base64Gen;

/// <summary>Reads and writes a <c>byte[]</c> as a JSON string in the codec <typeparamref name="T"/>.</summary>
/// <remarks><see cref="CodecMemoryJsonConverter{T}"/> does the same for <c>ReadOnlyMemory&lt;byte&gt;</c>.</remarks>
/// <typeparam name="T">A declared type that is not static, or one of <see cref="Codecs"/>.</typeparam>
public sealed class CodecJsonConverter<T> : JsonConverter<byte[]>
    where T : ICodec
{
    private readonly JsonBytesWriter _writer = new(T.Instance);

    /// <inheritdoc/>
    /// <exception cref="JsonException">The value is not a string, or is bad text: see the inner exception.</exception>
    public override byte[]? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonBytesReader.Read(ref reader, T.Instance);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, byte[]? value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (value is null)
            writer.WriteNullValue();
        else
            _writer.Write(writer, value);
    }
}
