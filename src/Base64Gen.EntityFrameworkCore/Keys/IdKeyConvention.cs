using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage;

namespace Base64Gen.EntityFrameworkCore.Keys;

/// <summary>Generates an id key where EF Core generates a key of its value's type. A convention's settings yield to the user's.</summary>
internal sealed class IdKeyConvention(IDatabaseProvider provider) : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        IEnumerable<IConventionProperty> keys = modelBuilder.Metadata.GetEntityTypes()
            .SelectMany(entity => entity.GetDeclaredProperties())
            .Where(property => property.IsKey() && !property.IsForeignKey());
        foreach (IConventionProperty key in keys)
        {
            if (EncodedIdInfo.Of(key.ClrType) is not { } id)
                continue;

            if (id.ValueType == typeof(Guid))
                GenerateByNew(key);
            else if (id.ValueType.IsPrimitive && IsStoredAsNumber(key))
                GenerateByDatabase(key, id);
        }
    }

    private static void GenerateByNew(IConventionProperty key)
    {
        bool hasDefaultInDatabase = key.GetDefaultValueSql() is not null || key.GetComputedColumnSql() is not null;
        if (TryGenerateOnAdd(key) && !hasDefaultInDatabase)
            key.Builder.HasValueGeneratorFactory(typeof(IdValueGeneratorFactory));
    }

    private void GenerateByDatabase(IConventionProperty key, EncodedIdInfo id)
    {
        if (!TryGenerateOnAdd(key))
            return;

        SqliteAutoincrement.Apply(key, provider);
        if (RefusesTemporaryValues(id) && !UsesHiLo(key))
            key.Builder.HasValueGeneratorFactory(typeof(IdValueGeneratorFactory));
    }

    /// <summary>Tells whether the key is now generated, by this convention or by the user.</summary>
    private static bool TryGenerateOnAdd(IConventionProperty key)
    {
        if (IsOnlyOwnPartOfPrimaryKey(key) && IsInserted(key))
            key.Builder.ValueGenerated(ValueGenerated.OnAdd);
        return key.ValueGenerated.HasFlag(ValueGenerated.OnAdd);
    }

    /// <summary>The key of an owned type also holds its owner's.</summary>
    private static bool IsOnlyOwnPartOfPrimaryKey(IConventionProperty key) =>
        key.FindContainingPrimaryKey() is { } primary
        && primary.Properties.Count(part => !(primary.DeclaringEntityType.IsOwned() && part.IsForeignKey())) == 1;

    private static bool IsInserted(IConventionProperty key) =>
        key.GetMappedStoreObjects(StoreObjectType.Table).Any() || key.GetMappedStoreObjects(StoreObjectType.InsertStoredProcedure).Any();

    private static bool IsStoredAsNumber(IConventionProperty key) =>
        (key.GetValueConverter()?.ProviderClrType ?? key.GetProviderClrType()) is null or { IsPrimitive: true };

    /// <summary>Until the database gives the key, EF Core holds a negative one, which the user's constructor may not take.</summary>
    private static bool RefusesTemporaryValues(EncodedIdInfo id)
    {
        if (id.ValueType != typeof(int) && id.ValueType != typeof(long))
            return false;

        try
        {
            id.FromValue(id.ValueType == typeof(int) ? (object)int.MinValue : long.MinValue);
            return false;
        }
        catch (Exception)
        {
            return true;
        }
    }

    /// <summary>Each provider has an annotation of its own for it. Such a key is never temporary.</summary>
    private static bool UsesHiLo(IConventionProperty key) => key.GetAnnotations()
        .Concat(key.DeclaringType.Model.GetAnnotations())
        .Any(annotation => annotation.Name.EndsWith(":HiLoSequenceName", StringComparison.Ordinal));
}
