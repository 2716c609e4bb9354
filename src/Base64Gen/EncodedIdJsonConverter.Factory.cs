using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen.CompilerServices;
using Base64Gen.IdInfo;
using Base64Gen.Ids;

namespace Base64Gen;

/// <summary>Reads and writes every id as a JSON string, also under Native AOT. An id with a converter of your own keeps that.</summary>
/// <remarks>
/// A <see cref="JsonSerializerContext"/> needs it for ids that are declared in the context's own project. Any serializer needs it for
/// ids from a .NET Standard library. Listing it in the context's attribute affects only the context's own options. If the context is
/// a resolver for other options, as in ASP.NET Core, add the converter to their <see cref="JsonSerializerOptions.Converters"/>.
/// </remarks>
/// <example>
/// <code>
/// [JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
/// [JsonSerializable(typeof(Order))]
/// sealed partial class AppJson : JsonSerializerContext;
/// </code>
/// </example>
public sealed class EncodedIdJsonConverter : JsonConverterFactory
{
    private const string OnlyOldIds = "Only an id that cannot describe itself comes here, and it fails with an exception.";

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        return IdTypes.IsId(typeToConvert) && !HasUsersConverter(typeToConvert);
    }

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        if (!IdTypes.IsId(typeToConvert))
            throw new ArgumentException($"{typeToConvert} has no [EncodedId] attribute.", nameof(typeToConvert));

        return IdTypes.GeneratedInfoOf(typeToConvert)?.CreateJsonConverter()
            ?? (DefaultId.Boxed(typeToConvert) as IJsonConverterSource)?.CreateJsonConverter()
            ?? CreateByReflection(typeToConvert);
    }

    /// <summary>
    /// A converter in the options outranks a type's attribute, so this one must decline ids that have their own converter.
    /// </summary>
    private static bool HasUsersConverter(Type id) =>
        id.GetCustomAttribute<JsonConverterAttribute>() is { } attribute && attribute.ConverterType?.Assembly != LibraryOf(id);

    private static Assembly LibraryOf(Type id) => IdTypes.ContractOf(id)!.Assembly;

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = OnlyOldIds)]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = OnlyOldIds)]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = OnlyOldIds)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = OnlyOldIds)]
    private static JsonConverter CreateByReflection(Type id)
    {
        Type definition = LibraryOf(id).GetType(typeof(EncodedIdJsonConverter<>).FullName!, throwOnError: true)!;
        return (JsonConverter)Activator.CreateInstance(definition.MakeGenericType(id))!;
    }
}
