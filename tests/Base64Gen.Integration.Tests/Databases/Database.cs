using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Base64Gen.Integration.Tests.Databases;

/// <summary>
/// An empty database that lasts as long as its connection. It is SQLite's, unless <c>BASE64GEN_POSTGRES</c> holds a connection
/// string, as it does in .ci/postgres.
/// </summary>
internal sealed class Database : IDisposable
{
    private static readonly string? Postgres = Environment.GetEnvironmentVariable("BASE64GEN_POSTGRES");

    public Database() => Connection.Open();

    public static bool IsPostgres => Postgres is not null;

    public DbConnection Connection { get; } = IsPostgres
        ? new NpgsqlConnection($"{Postgres};Search Path=pg_temp;Pooling=false")
        : new SqliteConnection("Data Source=:memory:");

    public DbContextOptionsBuilder<T> Options<T>()
        where T : DbContext
    {
        var options = new DbContextOptionsBuilder<T>().UseEncodedIds();
        return IsPostgres ? options.UseNpgsql(Connection) : options.UseSqlite(Connection);
    }

    /// <summary>A context with a model of its own.</summary>
    public DbContext Open(Action<ModelBuilder> configure, params IInterceptor[] interceptors) => new AdHocContext(
        Options<AdHocContext>().ReplaceService<IModelCacheKeyFactory, NoSharedModel>().AddInterceptors(interceptors).Options, configure);

    public static T WithTables<T>(T context)
        where T : DbContext
    {
        context.GetService<IRelationalDatabaseCreator>().CreateTables();
        return context;
    }

    public void Dispose() => Connection.Dispose();

    private sealed class AdHocContext(DbContextOptions options, Action<ModelBuilder> configure) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => configure(modelBuilder);
    }

    private sealed class NoSharedModel : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (context.ContextId, designTime);
    }
}

public sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() => Skip = Database.IsPostgres ? null : "It needs PostgreSQL: run .ci/run postgres.";
}
