using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>Applies <see cref="EncodedIdJsonConverter{T}"/> to a generic id, which no attribute can. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IdJsonConverterFactory : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonConverterSource).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ((IJsonConverterSource)DefaultId.Of(typeToConvert)).CreateJsonConverter();
}
