using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Design;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Scaffolding;
using Microsoft.EntityFrameworkCore.Storage;

namespace Base64Gen.Integration.Tests.Databases;

/// <summary>Runs what <c>dotnet ef migrations add</c> and <c>dotnet ef dbcontext optimize</c> run, then compiles and uses it.</summary>
public sealed class DesignTimeTests : IDisposable
{
    private readonly Database _database = new();
    private readonly Shop _shop;
    private readonly ServiceProvider _tools;

    public DesignTimeTests()
    {
        _shop = new Shop(_database.Options<Shop>().Options);

        Assembly provider = Assembly.Load(_shop.GetService<IDatabaseProvider>().Name);
        Type providersTools = provider.GetType(provider.GetCustomAttribute<DesignTimeProviderServicesAttribute>()!.TypeName)!;
        IServiceCollection services = new ServiceCollection().AddDbContextDesignTimeServices(_shop);
        ((IDesignTimeServices)Activator.CreateInstance(providersTools)!).ConfigureDesignTimeServices(services);
        _tools = services.AddEntityFrameworkDesignTimeServices().BuildServiceProvider();
    }

    private IModel Model => _shop.GetService<IDesignTimeModel>().Model;

    public void Dispose()
    {
        _tools.Dispose();
        _shop.Dispose();
        _database.Dispose();
    }

    [Fact]
    public void A_migration_makes_the_tables_and_leaves_no_change_pending()
    {
        ScaffoldedMigration code = _tools.GetRequiredService<IMigrationsScaffolder>().ScaffoldMigration("First", "Made");
        Assembly made = Compile([code.MigrationCode, code.MetadataCode, code.SnapshotCode]);
        IModel snapshot = _shop.GetService<IModelRuntimeInitializer>().Initialize(Create<ModelSnapshot>(made).Model);
        IReadOnlyList<MigrationOperation> operations = Create<Migration>(made).UpOperations;

        foreach (MigrationCommand command in _shop.GetService<IMigrationsSqlGenerator>().Generate(operations, snapshot))
            _shop.Database.ExecuteSqlRaw(command.CommandText);

        KeyTests.AssertKeysAreGenerated(_shop);
        Assert.Empty(_shop.GetService<IMigrationsModelDiffer>().GetDifferences(snapshot.GetRelationalModel(), Model.GetRelationalModel()));
        Assert.DoesNotContain("StoredId", code.SnapshotCode);
    }

    /// <summary>For Native AOT, Npgsql writes code that does not compile for a list whose elements have a converter.</summary>
    public static TheoryData<bool> KindsOfModel => Database.IsPostgres ? [false] : [false, true];

    [Theory]
    [MemberData(nameof(KindsOfModel))]
    public void A_compiled_model_stores_ids_and_generates_keys(bool forNativeAot)
    {
        var options = new CompiledModelCodeGenerationOptions
        {
            ContextType = typeof(Shop),
            ModelNamespace = "Made",
            ForNativeAot = forNativeAot,
        };
        ICompiledModelCodeGenerator generator = _tools.GetRequiredService<ICompiledModelCodeGeneratorSelector>().Select(options);
        Assembly made = Compile(generator.GenerateModel(Model, options).Select(file => file.Code));
        var compiled = (IModel)made.GetType("Made.ShopModel")!.GetProperty("Instance")!.GetValue(null)!;

        Database.WithTables(_shop);
        using var shop = new Shop(_database.Options<Shop>().UseModel(compiled).Options);

        Assert.Same(compiled, shop.Model);
        KeyTests.AssertKeysAreGenerated(shop);
    }

    private static Assembly Compile(IEnumerable<string> files) => Compiler.Load(Compiler.Emit(
        Compiler.Create(files, [.. Compiler.References, MetadataReference.CreateFromFile(typeof(Shop).Assembly.Location)])));

    private static T Create<T>(Assembly made) => (T)Activator.CreateInstance(made.GetTypes().Single(typeof(T).IsAssignableFrom))!;
}
