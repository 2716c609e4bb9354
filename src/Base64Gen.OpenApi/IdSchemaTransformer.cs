using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Base64Gen.OpenApi;

/// <summary>Fills in the schemas of ids, which ASP.NET Core leaves open because they have a converter.</summary>
internal sealed class IdSchemaTransformer(OpenApiOptions options) : IOpenApiSchemaTransformer
{
    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        JsonTypeInfo json = context.JsonTypeInfo;
        bool isJson = context.ParameterDescription is null || context.ParameterDescription.Source == BindingSource.Body;
        EncodedIdInfo? IdOf(Type? candidate) =>
            candidate is not null && EncodedIdInfo.Of(candidate) is { } id && (!isJson || IsTextInJson(id, json.Options)) ? id : null;

        Type? type = json.Type == typeof(string) && !isJson ? BoundType(context.ParameterDescription!) : json.Type;
        if (IdOf(type) is { } self)
        {
            Describe(schema, self);
            if (isJson && json.Type != self.Type)
                AllowNull(schema);
        }

        // An open schema of elements is left out altogether. Once it is there, this method is called for it too.
        if (json.Kind == JsonTypeInfoKind.Enumerable && IdOf(json.ElementType) is not null)
            schema.Items ??= new OpenApiSchema();
        if (json.Kind == JsonTypeInfoKind.Dictionary && IdOf(json.ElementType) is not null)
            schema.AdditionalProperties ??= new OpenApiSchema();

        if (IdOf(json.KeyType) is { } key && options.OpenApiVersion >= OpenApiSpecVersion.OpenApi3_1)
            DescribeKeys(schema, key);
        return Task.CompletedTask;
    }

    /// <summary>A parameter that is parsed from text is described as a <c>string</c>, but its metadata has the real type.</summary>
    private static Type? BoundType(ApiParameterDescription parameter) =>
        EncodedIdInfo.Of(parameter.Type ?? typeof(string))?.Type ?? parameter.ModelMetadata?.ModelType;

    /// <summary>With a converter of the user's, or with none, the text is not what the application sends.</summary>
    private static bool IsTextInJson(EncodedIdInfo id, JsonSerializerOptions json) =>
        json.TryGetTypeInfo(id.Type, out JsonTypeInfo? info)
        && info.Converter.GetType() is { IsGenericType: true } converter
        && converter.GetGenericTypeDefinition().FullName == typeof(EncodedIdJsonConverter<>).FullName;

    private static void Describe(OpenApiSchema schema, EncodedIdInfo id)
    {
        schema.Type = JsonSchemaType.String;
        schema.Pattern ??= id.Pattern;
        schema.MaxLength ??= id.MaxLength;
    }

    /// <summary>
    /// Every use of a component shares its schema, so ASP.NET Core puts the null beside the reference to it. It does that where
    /// this mark is set, and sets it only for a property that has a setter.
    /// </summary>
    private static void AllowNull(OpenApiSchema schema)
    {
        if (schema.Metadata is { } marks && marks.TryGetValue("x-schema-id", out object? component) && component is string and not "")
            marks["x-is-nullable-property"] = true;
        else
            schema.Type |= JsonSchemaType.Null;
    }

    /// <summary>OpenAPI 3.1 has this keyword of JSON Schema, but <see cref="OpenApiSchema"/> has no property for it.</summary>
    private static void DescribeKeys(OpenApiSchema schema, EncodedIdInfo id)
    {
        var names = new JsonObject { ["type"] = "string", ["pattern"] = id.Pattern, ["maxLength"] = id.MaxLength };
        schema.Extensions ??= new Dictionary<string, IOpenApiExtension>();
        schema.Extensions.TryAdd("propertyNames", new JsonNodeExtension(names));
    }
}
