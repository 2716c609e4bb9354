using Base64Gen;
using Base64Gen.OpenApi;

namespace Microsoft.AspNetCore.OpenApi;

/// <summary>Describes the types that have an <see cref="EncodedIdAttribute"/> in an OpenAPI document.</summary>
public static class EncodedIdExtensions
{
    /// <summary>
    /// Describes every id as a string with its pattern and greatest length: in bodies, collections, dictionaries and parameters.
    /// </summary>
    /// <returns>The same options.</returns>
    public static OpenApiOptions AddEncodedIds(this OpenApiOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return options.AddSchemaTransformer(new IdSchemaTransformer(options));
    }
}
