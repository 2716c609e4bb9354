using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>Applies the library's converters to an id, and implements the interfaces that they call.</summary>
internal sealed class IdConverters(IdMethods methods, IdShape id, bool isGeneric)
{
    private const string EncodedId = TypeNames.CompilerServices + ".IEncodedId";
    private const string JsonConverterSource = TypeNames.CompilerServices + ".IJsonConverterSource";
    private const string JsonConverter = "global::System.Text.Json.Serialization.JsonConverter";

    private string TypedEncodedId => $"{EncodedId}<{methods.Self}>";

    private string TypedJsonConverter => $"global::Base64Gen.EncodedIdJsonConverter<{methods.Self}>";

    /// <summary>An attribute cannot name a type parameter, so a generic id makes its converter itself.</summary>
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

    public IEnumerable<Member> Members() => Implementations().Select(member => member with { OnConflict = OnConflict.Stays });

    private IEnumerable<Member> Implementations()
    {
        yield return methods.Parse.ForString().Implementing(EncodedId) with { Type = TypeNames.Object, IsStatic = false };
        yield return methods.Parse.ForUtf8().Implementing(TypedEncodedId) with { IsStatic = false };
        yield return methods.FormatUtf8.Of(TypedEncodedId);
        if (NeedsJsonFactory)
            yield return new Member(JsonConverter, "CreateJsonConverter").Of(JsonConverterSource).WithBody($"new {TypedJsonConverter}()");
    }
}
