using Microsoft.EntityFrameworkCore;

namespace Base64Gen.Integration.Tests;

public sealed class EfCoreTests : IDisposable
{
    private readonly Shop _shop = new(new DbContextOptionsBuilder<Shop>().UseSqlite("Data Source=:memory:").Options);
    private readonly UserId[] _ids;

    public EfCoreTests()
    {
        var random = new Random(1);
        byte[] values = [0x00, 0x7F, 0x80, 0xFF];
        _ids = [.. Enumerable.Range(0, 40).Select(_ => new UserId(new Guid(random.GetItems(values, 16))))];

        _shop.Database.OpenConnection();
        _shop.Database.EnsureCreated();
        _shop.Users.AddRange(_ids.Select((id, index) => new User(id, $"User {index}")));
        _shop.SaveChanges();
        _shop.ChangeTracker.Clear();
    }

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void An_id_is_a_key_that_is_stored_as_its_text()
    {
        Assert.Equal("User 7", _shop.Users.Find(_ids[7])?.Name);
        Assert.Contains(_ids[7].ToString(), _shop.Database.SqlQuery<string>($"SELECT Id AS Value FROM Users").ToList());
    }

    [Fact]
    public void An_id_stands_in_a_query()
    {
        UserId wanted = _ids[3];
        List<UserId> several = [_ids[4], _ids[5]];

        Assert.Equal("User 3", _shop.Users.Single(user => user.Id == wanted).Name);
        Assert.Equal(2, _shop.Users.Count(user => several.Contains(user.Id)));
    }

    [Fact]
    public void The_database_sorts_and_pages_as_the_ids_compare()
    {
        UserId[] sorted = [.. _ids.Order()];
        UserId after = sorted[9];

        Assert.Equal(sorted, _shop.Users.OrderBy(user => user.Id).Select(user => user.Id));
        Assert.Equal(sorted[10..], _shop.Users.Where(user => user.Id > after).OrderBy(user => user.Id).Select(user => user.Id));
    }

    [Fact]
    public void The_database_counts_up_an_integer_id()
    {
        Order[] orders = [new(default, _ids[0]), new(default, _ids[1])];
        _shop.Orders.AddRange(orders);
        _shop.SaveChanges();

        IQueryable<string> buyers = from order in _shop.Orders
                                    join user in _shop.Users on order.UserId equals user.Id
                                    orderby order.Id descending
                                    select user.Name;
        Assert.Equal([new OrderId(1), new OrderId(2)], orders.Select(order => order.Id));
        Assert.Equal(["User 1", "User 0"], buyers);
    }
}
