using Microsoft.EntityFrameworkCore;

namespace Base64Gen.Sample.Web;

internal sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<User> Users => Set<User>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Order> Orders => Set<Order>();
}

[Index(nameof(KeyHash), IsUnique = true)]
internal sealed class User
{
    public UserId Id { get; init; }

    public required string Name { get; init; }

    public required byte[] KeyHash { get; init; }

    public List<Order> Orders { get; } = [];
}

internal sealed class Product
{
    public ProductId Id { get; init; }

    public required string Name { get; init; }
}

internal sealed class Order
{
    public OrderId Id { get; init; }

    public UserId UserId { get; init; }

    public required List<ProductId> Products { get; init; }
}
