using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Base64Gen.Integration.Tests.Databases;

public sealed class NonZeroTests : IDisposable
{
    private readonly Database _database = new();
    private readonly DbContext _context;

    public NonZeroTests() => _context = Database.WithTables(_database.Open(Configure));

    public void Dispose()
    {
        _context.Dispose();
        _database.Dispose();
    }

    [Fact]
    public void Keys_are_generated_and_an_absent_id_is_null()
    {
        _context.Add(new Org { Stock = { new() { Maker = new(9) } } });
        _context.SaveChanges();

        Item item = _context.Set<Item>().AsNoTracking().Single();
        Assert.Equal((7, new OrgId(1), null), (item.Id.Value.Version, item.OrgId, item.Replaces));
        Assert.Null(_context.Find<Org>(default(OrgId)));
    }

    [Fact]
    public async Task An_unset_id_is_not_saved()
    {
        _context.Add(new Org { Stock = { new() } });

        var error = await Assert.ThrowsAsync<DbUpdateException>(() => _context.SaveChangesAsync());
        Assert.StartsWith("Item.Maker is not set", error.Message);
        Assert.Empty(_context.Set<Org>().AsNoTracking());
    }

    [Fact]
    public void Nor_is_an_id_that_was_changed_to_zero()
    {
        var item = new Item { Maker = new(9) };
        _context.Add(new Org { Stock = { item } });
        _context.SaveChanges();

        item.Replaces = default(Sku);

        Assert.StartsWith("Item.Replaces is not set", Assert.Throws<DbUpdateException>(() => _context.SaveChanges()).Message);
    }

    [Fact]
    public void A_users_interceptor_may_still_set_it()
    {
        using DbContext context = _database.Open(Configure, new SetsMaker());
        context.Add(new Org { Stock = { new() } });
        context.SaveChanges();

        Assert.Equal(new OrgId(4), _context.Set<Item>().Single().Maker);
    }

    private static void Configure(ModelBuilder model)
    {
        model.Entity<Org>().HasMany(org => org.Stock).WithOne();
        model.Entity<Item>().Property(item => item.Replaces).StoreAsText();
    }

    private sealed class SetsMaker : SaveChangesInterceptor
    {
        public override InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
        {
            eventData.Context!.ChangeTracker.Entries<Item>().Single().Entity.Maker = new(4);
            return result;
        }
    }

    private sealed class Org
    {
        public OrgId Id { get; set; }

        public List<Item> Stock { get; } = [];
    }

    private sealed class Item
    {
        public Sku Id { get; set; }

        public OrgId OrgId { get; set; }

        public OrgId Maker { get; set; }

        public Sku? Replaces { get; set; }
    }
}
