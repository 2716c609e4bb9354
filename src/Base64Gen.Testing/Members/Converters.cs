using System.ComponentModel;
using System.Text.Json;

namespace Base64Gen.Testing;

/// <summary>The JSON converter and the type converter of an id, generated or the user's.</summary>
internal sealed class Converters(Type id)
{
    private const string JsonName = "The JSON converter";
    private const string TypeConverterName = "The type converter";

    /// <summary>An id from a .NET Standard library has no JSON attribute. This converter leaves an id with the user's own alone.</summary>
    private static readonly JsonSerializerOptions Options = new() { Converters = { new EncodedIdJsonConverter() } };

    private readonly TypeConverter _converter = TypeDescriptor.GetConverter(id);

    private bool ConvertsText => _converter.CanConvertFrom(typeof(string));

    /// <summary>The id that each converter reads from what it wrote itself.</summary>
    public IEnumerable<(string Name, object? Id)> RoundTrips(object value)
    {
        yield return (JsonName, FromJson(JsonSerializer.Serialize(value, id, Options)));
        if (ConvertsText)
            yield return (TypeConverterName, _converter.ConvertFromInvariantString(_converter.ConvertToInvariantString(value)!));
    }

    /// <summary>The text that each converter writes. A converter of the user's that writes no string, such as a number, has none.</summary>
    public IEnumerable<(string Name, string? Text)> Texts(object value)
    {
        if (JsonText(value) is { } text)
            yield return (JsonName, text);
        if (ConvertsText)
            yield return (TypeConverterName, _converter.ConvertToInvariantString(value));
    }

    /// <summary>The converters that read text, judging by what they write for the example.</summary>
    public IEnumerable<Reader> Readers(object example)
    {
        if (JsonText(example) is not null)
            yield return new(JsonName, input => FromJson(JsonSerializer.Serialize(input.Text)), MayThrow: true);
        if (ConvertsText)
            yield return new(TypeConverterName, input => _converter.ConvertFromInvariantString(input.Text), MayThrow: true);
    }

    private object? FromJson(string json) => JsonSerializer.Deserialize(json, id, Options);

    private string? JsonText(object value) =>
        JsonSerializer.SerializeToElement(value, id, Options) is { ValueKind: JsonValueKind.String } json ? json.GetString() : null;
}
