using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Applies the library's converters to an id, and implements what they call.</summary>
internal sealed class IdConverters(MemberWriter members, IdShape id, string entry, bool isGeneric)
{
    private const string EncodedId = TypeNames.CompilerServices + ".IEncodedId";
    private const string JsonConverterSource = TypeNames.CompilerServices + ".IJsonConverterSource";
    private const string JsonConverter = "global::System.Text.Json.Serialization.JsonConverter";

    private string TypedEncodedId => $"{EncodedId}<{members.Self}>";

    private string TypedJsonConverter => $"global::Base64Gen.EncodedIdJsonConverter<{members.Self}>";

    /// <summary>An attribute cannot name a type parameter.</summary>
    private bool NeedsJsonFactory => isGeneric && id.Gets(IdExtras.JsonConverter);

    public IEnumerable<string> Attributes()
    {
        if (id.Gets(IdExtras.TypeConverter))
            yield return $"[global::System.ComponentModel.TypeConverter(typeof({TypeNames.CompilerServices}.IdTypeConverter))]";

        string json = NeedsJsonFactory ? TypeNames.CompilerServices + ".IdJsonConverterFactory" : TypedJsonConverter;
        if (id.Gets(IdExtras.JsonConverter))
            yield return $"[{JsonConverter}(typeof({json}))]";
    }

    public string[] Interfaces() => NeedsJsonFactory ? [TypedEncodedId, JsonConverterSource] : [TypedEncodedId];

    public void Write()
    {
        members.Always(EncodedId, new(TypeNames.Object, "Parse", MemberWriter.String), "Parse(text)");
        members.Always(TypedEncodedId, new(members.Self, "Parse", MemberWriter.Utf8), "Parse(text)");
        members.Always(TypedEncodedId, IdMethods.FormatUtf8, $"{entry}.TryFormat(Value, destination, out bytesWritten)");
        if (NeedsJsonFactory)
            members.Always(JsonConverterSource, new(JsonConverter, "CreateJsonConverter"), $"new {TypedJsonConverter}()");
    }
}
