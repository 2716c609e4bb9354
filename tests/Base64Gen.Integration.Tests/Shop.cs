// snippet: ids-ef
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
// end snippet

namespace Base64Gen.Integration.Tests;

// snippet: ids-ef
sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<User> Users => Set<User>();

    public DbSet<Order> Orders => Set<Order>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configuration)
    {
        configuration.Properties<UserId>().HaveConversion<UserIdAsText>().HaveMaxLength(UserId.MaxLength);
        configuration.Properties<OrderId>().HaveConversion<OrderIdAsNumber>();
    }

    // Only for a key that the database counts up.
    protected override void OnModelCreating(ModelBuilder model) =>
        model.Entity<Order>().Property(order => order.Id).ValueGeneratedOnAdd();
}

sealed class UserIdAsText() : ValueConverter<UserId, string>(id => id.ToString(), text => UserId.Parse(text));

sealed class OrderIdAsNumber() : ValueConverter<OrderId, long>(id => id.Value, value => new OrderId(value));

sealed record User(UserId Id, string Name);

sealed record Order(OrderId Id, UserId UserId);
// end snippet
