using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Base64Gen.EntityFrameworkCore.Storage;

/// <summary>
/// Maps an id as the provider maps its value. A mapping belongs to the type and not to a property, so it also serves the elements
/// of lists and the parameters and results of raw SQL. EF Core does not ask for it where a property has a converter.
/// </summary>
internal sealed class IdTypeMappingPlugin(IServiceProvider services) : IRelationalTypeMappingSourcePlugin
{
    /// <summary>It is made from its plugins, so the constructor cannot take it.</summary>
    private IRelationalTypeMappingSource Mappings => services.GetRequiredService<IRelationalTypeMappingSource>();

    public RelationalTypeMapping? FindMapping(in RelationalTypeMappingInfo mappingInfo)
    {
        if (mappingInfo.ClrType is null || EncodedIdInfo.Of(mappingInfo.ClrType) is not { } id)
            return null;

        RelationalTypeMapping? ofValue = Mappings.FindMapping(
            id.ValueType,
            mappingInfo.StoreTypeName,
            mappingInfo.IsKeyOrIndex,
            mappingInfo.IsUnicode,
            mappingInfo.Size ?? ByteLengthOf(id),
            mappingInfo.IsRowVersion,
            mappingInfo.IsFixedLength,
            mappingInfo.Precision,
            mappingInfo.Scale);
        return (RelationalTypeMapping?)ofValue?.WithComposedConverter(IdConverters.ToValue(id));
    }

    /// <summary>Without it a provider would give fixed-size bytes a column of any length, which some cannot index.</summary>
    private static int? ByteLengthOf(EncodedIdInfo id) =>
        id.ValueType == typeof(byte[]) ? ((byte[])id.ToValue(RuntimeHelpers.GetUninitializedObject(id.Type))).Length : null;
}
