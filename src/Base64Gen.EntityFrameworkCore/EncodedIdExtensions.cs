using Base64Gen;
using Base64Gen.EntityFrameworkCore;
using Base64Gen.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Stores ids, and types that have an <see cref="EncodedBytesAttribute"/>, in a relational database.</summary>
public static class EncodedIdExtensions
{
    /// <summary>Stores every id as its value, in columns, lists, queries and raw SQL. What you configure yourself wins.</summary>
    /// <remarks>A key is generated where a key of the value's type would be: an integer by the database, a Guid by <c>New()</c>.</remarks>
    /// <returns>The same builder.</returns>
    public static DbContextOptionsBuilder UseEncodedIds(this DbContextOptionsBuilder optionsBuilder)
    {
        ArgumentNullException.ThrowIfNull(optionsBuilder);
        ((IDbContextOptionsBuilderInfrastructure)optionsBuilder).AddOrUpdateExtension(new EncodedIdOptionsExtension());
        return optionsBuilder;
    }

    /// <inheritdoc cref="UseEncodedIds(DbContextOptionsBuilder)"/>
    public static DbContextOptionsBuilder<TContext> UseEncodedIds<TContext>(this DbContextOptionsBuilder<TContext> optionsBuilder)
        where TContext : DbContext
    {
        UseEncodedIds((DbContextOptionsBuilder)optionsBuilder);
        return optionsBuilder;
    }

    /// <summary>Stores an id as its text, in a column as long as the longest one. Foreign keys to the property follow it.</summary>
    /// <returns>The same builder.</returns>
    /// <exception cref="InvalidOperationException">The property is not an id.</exception>
    public static PropertyBuilder StoreAsText(this PropertyBuilder propertyBuilder)
    {
        ArgumentNullException.ThrowIfNull(propertyBuilder);
        IMutableProperty property = propertyBuilder.Metadata;
        EncodedIdInfo id = EncodedIdInfo.Of(property.ClrType) ?? throw new InvalidOperationException(
            $"StoreAsText() is for an id, but {property.DeclaringType.DisplayName()}.{property.Name} is a {property.ClrType}.");

        return propertyBuilder.HasConversion(IdConverters.ToText(id)).HasMaxLength(property.GetMaxLength() ?? id.MaxLength);
    }

    /// <inheritdoc cref="StoreAsText(PropertyBuilder)"/>
    public static PropertyBuilder<TProperty> StoreAsText<TProperty>(this PropertyBuilder<TProperty> propertyBuilder)
    {
        StoreAsText((PropertyBuilder)propertyBuilder);
        return propertyBuilder;
    }
}
