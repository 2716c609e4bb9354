using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace Base64Gen.EntityFrameworkCore.Storage;

/// <summary>Makes <c>HaveConversion&lt;string&gt;()</c> store an id's text, as it stores an enum's name.</summary>
internal sealed class IdTextConvention : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (IConventionProperty property in modelBuilder.Metadata.GetEntityTypes().SelectMany(DeclaredProperties))
        {
            if (EncodedIdInfo.Of(property.ClrType) is not { } id)
                continue;
            if (property.GetProviderClrType() != typeof(string) || property.GetValueConverter() is not null)
                continue;

            property.SetValueConverter(IdConverters.ToText(id));
            property.Builder.HasMaxLength(id.MaxLength);
        }
    }

    private static IEnumerable<IConventionProperty> DeclaredProperties(IConventionTypeBase type) =>
        [.. type.GetDeclaredProperties(), .. type.GetDeclaredComplexProperties().SelectMany(each => DeclaredProperties(each.ComplexType))];
}
