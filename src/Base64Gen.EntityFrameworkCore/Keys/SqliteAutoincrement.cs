using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Base64Gen.EntityFrameworkCore.Keys;

/// <summary>
/// SQLite's provider gives <c>AUTOINCREMENT</c> to an integer key only if it has no converter. Without it, the id of a deleted row
/// is used again, and the model never equals a migration's snapshot, where the key is a plain integer.
/// </summary>
internal static class SqliteAutoincrement
{
    private const string Annotation = "Sqlite:ValueGenerationStrategy";
    private const string Strategy = "Microsoft.EntityFrameworkCore.Metadata.SqliteValueGenerationStrategy";

    /// <summary>It goes by names, so that this package depends on no provider.</summary>
    public static void Apply(IConventionProperty key, IDatabaseProvider provider)
    {
        bool isOnlyKey = key.FindContainingPrimaryKey() is { Properties.Count: 1 };
        bool hasDefault = key.TryGetDefaultValue(out _) || key.GetDefaultValueSql() is not null || key.GetComputedColumnSql() is not null;
        if (isOnlyKey && !hasDefault && Type.GetType($"{Strategy}, {provider.Name}") is { } strategy)
            key.Builder.HasAnnotation(Annotation, Enum.Parse(strategy, "Autoincrement"));
    }
}
