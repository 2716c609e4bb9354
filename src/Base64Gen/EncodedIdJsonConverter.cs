using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen.Buffers;
using Base64Gen.CompilerServices;
using Base64Gen.Ids;
using Base64Gen.Json;

namespace Base64Gen;

/// <summary>Reads and writes an id as a JSON string, as a value and as a dictionary key.</summary>
/// <remarks>
/// A generated attribute applies it. A <see cref="JsonSerializerContext"/> in the id's project cannot see that, and
/// needs <see cref="EncodedIdJsonConverter"/>.
/// </remarks>
/// <typeparam name="T">A struct that has an <see cref="EncodedIdAttribute"/> or an <see cref="EncodedBytesAttribute"/>.</typeparam>
public sealed class EncodedIdJsonConverter<T> : JsonConverter<T>
    where T : struct, IEncodedId<T>
{
    /// <inheritdoc/>
    /// <exception cref="JsonException">The value is not a string, or is bad text: see the inner exception.</exception>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
            throw JsonFailure.WithPath($"The id {typeof(T).Name} is a JSON string, but this is {reader.TokenType}.");
        return ReadText(ref reader);
    }

    /// <inheritdoc/>
    /// <exception cref="JsonException">The name is bad text: see the inner exception.</exception>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ReadText(ref reader);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Span<byte> room = stackalloc byte[LayoutLimits.IdLength + JsonStrings.Quotes];
        if (TryFormat(value, room[1..^1], out int length))
            JsonStrings.WriteBetweenFreePlaces(writer, room[..(length + JsonStrings.Quotes)]);
        else
            writer.WriteStringValue(value.ToString(format: null, formatProvider: null));
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Span<byte> room = stackalloc byte[LayoutLimits.IdLength];
        if (TryFormat(value, room, out int length))
            writer.WritePropertyName(room[..length]);
        else
            writer.WritePropertyName(value.ToString(format: null, formatProvider: null));
    }

    /// <summary>Every id fits, but the text of fixed-size bytes may not.</summary>
    private static bool TryFormat(T id, Span<byte> room, out int length)
    {
        bool fits = id.TryFormat(room, out length);
        if (fits && length == 0)
            throw JsonFailure.WithPath(Refusals.CannotWriteZero(typeof(T)));
        return fits;
    }

    private static T ReadText(ref Utf8JsonReader reader)
    {
        try
        {
            if (JsonText.IsPlain(ref reader))
                return default(T).Parse(reader.ValueSpan);

            using Rented<byte> text = JsonText.Unescape(ref reader, out int length);
            return default(T).Parse(text.Span[..length]);
        }
        catch (DecodeException error)
        {
            throw JsonFailure.WithPath(error.Message, error);
        }
        catch (Exception thrown) when (Refusals.IsOfBadText(thrown))
        {
            // The user's own code threw this. Its message stays in the inner exception, since clients may be shown ours.
            throw JsonFailure.WithPath($"The text is not a valid {typeof(T).Name}.", thrown);
        }
    }
}
