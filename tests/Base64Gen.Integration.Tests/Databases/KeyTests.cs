using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.ValueGeneration;

namespace Base64Gen.Integration.Tests.Databases;

public sealed partial class KeyTests : IDisposable
{
    private readonly Database _database = new();

    public void Dispose() => _database.Dispose();

    [Fact]
    public void Keys_are_generated_and_reach_their_foreign_keys()
    {
        using Shop shop = Database.WithTables(new Shop(_database.Options<Shop>().Options));

        AssertKeysAreGenerated(shop);
    }

    /// <summary>Also for a database that a migration made, and for a compiled model.</summary>
    internal static void AssertKeysAreGenerated(Shop shop)
    {
        User[] users = [new() { Orders = { new() { Product = new() }, new() } }, new() { Friends = [UserId.New()] }];
        Ticket[] tickets = [new(), new()];
        shop.AddRange([.. users, .. tickets]);
        shop.SaveChanges();
        shop.ChangeTracker.Clear();

        Assert.All(users, user => Assert.Equal(7, user.Id.Value.Version));
        Assert.Equal([new(1), new(2)], shop.Orders.Where(order => order.UserId == users[0].Id).Select(order => order.Id).ToList().Order());
        Assert.Equal(7, shop.Orders.Single(order => order.Product != null).ProductId?.Value.Version);
        Assert.Equal(new UserId(Guid.AllBitsSet), shop.Find<Depot>(new OrgId(3))?.Manager);
        Assert.Equal(users[1].Friends, shop.Users.Find(users[1].Id)?.Friends);
        Assert.Equal([new(1), new(2)], tickets.Select(ticket => ticket.Id).Order());
    }

    [Fact]
    public void An_id_gets_the_table_that_its_value_would()
    {
        AssertSameTables<UserId, Guid>();
        AssertSameTables<OrderId, long>();
        AssertSameTables<LineId, int>();
        AssertSameTables<NumberedId, uint>();
        AssertSameTables<WideId, ulong>();
    }

    [Fact]
    public void An_unsigned_key_is_counted_up() => Assert.Equal(new NumberedId(1), Insert<NumberedId>(_ => { }));

    [Fact]
    public void A_users_own_New_makes_the_key() => Assert.Equal(4, Insert<RandomId>(_ => { }).Value.Version);

    [Fact]
    public void A_key_that_is_never_generated_stays_as_it_is() => Assert.Equal(default, Insert<UserId>(id => id.ValueGeneratedNever()));

    [Fact]
    public void A_users_generator_wins() => Assert.Equal(new UserId(Guid.AllBitsSet), Insert<UserId>(id => id.HasValueGenerator<Last>()));

    [Fact]
    public void A_default_in_the_database_wins()
    {
        string sql = $"'{Guid.AllBitsSet}'".ToUpperInvariant();

        Assert.Equal(new UserId(Guid.AllBitsSet), Insert<UserId>(id => id.HasDefaultValueSql(sql)));
    }

    [PostgresFact]
    public void HiLo_wins() => Assert.Equal(new TicketId(1), Insert<TicketId>(id => id.UseHiLo()));

    [Fact]
    public void A_users_converter_wins()
    {
        UserId key = Insert<UserId>(id => id.HasConversion(each => each.Value.ToString("N"), text => new UserId(Guid.Parse(text))));

        Assert.Equal(key.Value.ToString("N"), StoredKey());
    }

    [Fact]
    public void A_users_column_type_wins()
    {
        UserId key = Insert<UserId>(id => id.HasColumnType("varchar(36)"));

        Assert.Equal(key.Value.ToString(), StoredKey(), ignoreCase: true);
    }

    [Fact]
    public void A_conversion_to_string_stores_the_text() =>
        Assert.Equal($"{Insert<UserId>(id => id.HasConversion<string>())}", StoredKey());

    [Fact]
    public void So_does_one_for_every_property_of_a_type()
    {
        using AllAsText context = Database.WithTables(new AllAsText(_database.Options<AllAsText>().Options));
        var row = new Row<UserId>();
        context.Rows.Add(row);
        context.SaveChanges();

        Assert.NotEqual(default, row.Id);
        Assert.Equal($"{row.Id}", StoredKey());
    }

    [Fact]
    public void The_text_is_stored_whatever_ToString_gives()
    {
        Insert(id => id.StoreAsText(), new TicketId(5));

        Assert.Equal("T5", StoredKey());
    }

    [Fact]
    public void Text_has_its_length_unless_the_user_gives_one()
    {
        Assert.Equal(UserId.MaxLength, KeyOf<UserId>(id => id.StoreAsText()).GetMaxLength());
        Assert.Equal(UserId.MaxLength, KeyOf<UserId>(id => id.HasConversion<string>()).GetMaxLength());
        Assert.Equal(50, KeyOf<UserId>(id => id.HasMaxLength(50).StoreAsText()).GetMaxLength());
        Assert.Equal(50, KeyOf<UserId>(id => id.StoreAsText().HasMaxLength(50)).GetMaxLength());
    }

    [Fact]
    public void A_database_cannot_count_up_text() =>
        Assert.Equal(ValueGenerated.Never, KeyOf<OrderId>(id => id.StoreAsText()).ValueGenerated);

    [Fact]
    public void Only_an_id_is_stored_as_text() =>
        Assert.Contains(".Id is a System.Guid", Assert.Throws<InvalidOperationException>(() => KeyOf<Guid>(id => id.StoreAsText())).Message);

    private void AssertSameTables<TId, TValue>()
        where TId : struct
        where TValue : struct
    {
        using DbContext ids = _database.Open(Relations<TId>);
        using DbContext values = _database.Open(Relations<TValue>);

        Assert.Equal(values.Database.GenerateCreateScript(), ids.Database.GenerateCreateScript());
        Assert.Equal(Generated(values), Generated(ids));

        static IEnumerable<ValueGenerated> Generated(DbContext context) =>
            context.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()).Select(property => property.ValueGenerated);
    }

    /// <summary>A plain key, a composite one, one that is a foreign key, one in a view, and one of an owned type.</summary>
    private static void Relations<T>(ModelBuilder model)
        where T : struct
    {
        model.Entity<Owner<T>>().ToTable("Plain").OwnsMany(owner => owner.Parts, part =>
        {
            part.ToTable("Parts").WithOwner().HasForeignKey("Parent");
            part.HasKey("Parent", "Id");
        });
        model.SharedTypeEntity<Row<T>>("View").ToView("View");
        model.SharedTypeEntity<Row<T>>("Shared").HasOne<Owner<T>>().WithOne().HasForeignKey("Shared", "Id");
        model.SharedTypeEntity<Row<T>>("Pair", pair => pair.HasKey("Id", pair.Property<T>("Other").Metadata.Name));
    }

    private T Insert<T>(Action<PropertyBuilder<T>> configure, T key = default)
        where T : struct
    {
        using DbContext context = Database.WithTables(Open(configure));
        context.Add(new Row<T> { Id = key });
        context.SaveChanges();
        return context.Set<Row<T>>().AsNoTracking().Single().Id;
    }

    private IProperty KeyOf<T>(Action<PropertyBuilder<T>> configure)
        where T : struct
    {
        using DbContext context = Open(configure);
        return context.GetService<IDesignTimeModel>().Model.GetEntityTypes().Single().GetProperties().Single();
    }

    private DbContext Open<T>(Action<PropertyBuilder<T>> configure)
        where T : struct =>
        _database.Open(model => configure(model.Entity<Row<T>>().ToTable("Rows").Property(row => row.Id)));

    private string? StoredKey()
    {
        using var command = _database.Connection.CreateCommand();
        command.CommandText = """SELECT "Id" FROM "Rows" """;
        return (string?)command.ExecuteScalar();
    }

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct WideId(ulong Value);

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct RandomId(Guid Value)
    {
        public static RandomId New() => new(Guid.NewGuid());
    }

    private sealed class Row<T>
        where T : struct
    {
        public T Id { get; set; }
    }

    private sealed class Owner<T>
        where T : struct
    {
        public T Id { get; set; }

        public List<Part<T>> Parts { get; } = [];
    }

    private sealed class Part<T>
        where T : struct
    {
        public T Id { get; set; }
    }

    private sealed class AllAsText(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Row<UserId>> Rows => Set<Row<UserId>>();

        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
            configurationBuilder.Properties<UserId>().HaveConversion<string>();

        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Row<UserId>>().ToTable("Rows");
    }

    private sealed class Last : ValueGenerator<UserId>
    {
        public override bool GeneratesTemporaryValues => false;

        public override UserId Next(EntityEntry entry) => new(Guid.AllBitsSet);
    }
}
