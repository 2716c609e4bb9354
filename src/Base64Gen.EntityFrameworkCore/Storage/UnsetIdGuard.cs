using System.Data.Common;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Base64Gen.EntityFrameworkCore.Storage;

/// <summary>
/// Refuses to save a <c>NonZero</c> id that was never set. A converter cannot, since EF Core converts the default too. The check
/// waits for the save's first command, because the user's interceptors run after this one and may still set an id.
/// </summary>
internal sealed class UnsetIdGuard : SaveChangesInterceptor, IDbCommandInterceptor
{
    private static readonly ConditionalWeakTable<IModel, ILookup<IEntityType, GuardedProperty>> Guarded = [];

    private bool _isCheckDue;

    /// <summary>It goes by names, so that it holds for the ids of Base64Gen.StrongName too.</summary>
    public static bool IsNonZero(EncodedIdInfo id) => id.Type.GetCustomAttributesData()
        .Where(attribute => attribute.AttributeType.FullName == typeof(EncodedIdAttribute).FullName)
        .SelectMany(attribute => attribute.NamedArguments)
        .Any(argument => argument is { MemberName: nameof(EncodedIdAttribute.NonZero), TypedValue.Value: true });

    public override InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
    {
        _isCheckDue = true;
        return result;
    }

    public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
        DbContextEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default) =>
        ValueTask.FromResult(SavingChanges(eventData, result));

    public InterceptionResult<DbCommand> CommandCreating(CommandCorrelatedEventData eventData, InterceptionResult<DbCommand> result)
    {
        if (_isCheckDue && eventData is { CommandSource: CommandSource.SaveChanges, Context: { } context })
        {
            _isCheckDue = false;
            Check(context);
        }

        return result;
    }

    private static void Check(DbContext context)
    {
        ILookup<IEntityType, GuardedProperty> guarded = Guarded.GetValue(context.Model, FindGuarded);
        if (guarded.Count == 0)
            return;

        foreach (EntityEntry entry in EntriesAsDetected(context.ChangeTracker))
        {
            if (entry.State is not (EntityState.Added or EntityState.Modified))
                continue;
            foreach (GuardedProperty each in guarded[entry.Metadata])
                Check(entry.Property(each.Property), each.Zero);
        }
    }

    /// <summary>The save has just looked for changes, so this does not look again.</summary>
    private static IEnumerable<EntityEntry> EntriesAsDetected(ChangeTracker tracker)
    {
        bool wasEnabled = tracker.AutoDetectChangesEnabled;
        tracker.AutoDetectChangesEnabled = false;
        IEnumerable<EntityEntry> entries = tracker.Entries();
        tracker.AutoDetectChangesEnabled = wasEnabled;
        return entries;
    }

    private static void Check(PropertyEntry property, object zero)
    {
        bool isWritten = property.EntityEntry.State == EntityState.Added
            ? !property.Metadata.ValueGenerated.HasFlag(ValueGenerated.OnAdd)
            : property.IsModified;
        if (!isWritten || !zero.Equals(property.CurrentValue))
            return;

        string name = $"{property.EntityEntry.Metadata.DisplayName()}.{property.Metadata.Name}";
        string message = $"{name} is not set, and the id {zero.GetType().Name} is NonZero. Nothing was saved.";
        throw new DbUpdateException(message, [property.EntityEntry]);
    }

    private static ILookup<IEntityType, GuardedProperty> FindGuarded(IModel model) =>
        (from entity in model.GetEntityTypes()
         from property in entity.GetProperties()
         let id = EncodedIdInfo.Of(property.ClrType)
         where id is not null && IsNonZero(id)
         select new GuardedProperty(entity, property, RuntimeHelpers.GetUninitializedObject(id.Type)))
        .ToLookup(each => each.Entity);

    private sealed record GuardedProperty(IEntityType Entity, IProperty Property, object Zero);
}
