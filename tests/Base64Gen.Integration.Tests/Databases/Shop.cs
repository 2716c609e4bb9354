using Microsoft.EntityFrameworkCore;

namespace Base64Gen.Integration.Tests.Databases;

/// <summary>Public, since the tests compile its migration and its compiled model in another assembly.</summary>
public sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<User> Users => Set<User>();

    public DbSet<Order> Orders => Set<Order>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Ticket> Tickets => Set<Ticket>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // snippet: integrations-text
        modelBuilder.Entity<Product>().Property(product => product.Id).StoreAsText();
        // end snippet

        modelBuilder.Entity<Order>().ComplexProperty(order => order.Delivery);
        modelBuilder.Entity<Depot>().HasData(new Depot { Id = new(3), Manager = new(Guid.AllBitsSet) });
    }
}

public sealed class User
{
    public UserId Id { get; set; }

    public string Name { get; set; } = "";

    public List<UserId> Friends { get; set; } = [];

    public List<Order> Orders { get; } = [];
}

public sealed class Order
{
    public OrderId Id { get; set; }

    public UserId UserId { get; set; }

    public Sku? ProductId { get; set; }

    public Product? Product { get; set; }

    public LineId[] Lines { get; set; } = [];

    public Delivery Delivery { get; set; } = new(default);
}

public sealed record Delivery(UserId Courier);

public sealed class Depot
{
    public OrgId Id { get; set; }

    public UserId Manager { get; set; }
}

public sealed class Product
{
    public Sku Id { get; set; }
}

public sealed class Ticket
{
    public TicketId Id { get; set; }
}
