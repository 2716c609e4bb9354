using System.Data.SqlTypes;
using Microsoft.EntityFrameworkCore;

namespace Base64Gen.Integration.Tests.Databases;

public sealed class QueryTests : IDisposable
{
    private readonly Database _database = new();
    private readonly Shop _shop;
    private readonly UserId[] _ids;
    private readonly Sku[] _skus;

    public QueryTests()
    {
        var random = new Random(1);
        byte[] values = [0x00, 0x7F, 0x80, 0xFF];
        _ids = [.. Enumerable.Range(0, 40).Select(_ => new UserId(new Guid(random.GetItems(values, 16))))];
        _skus = [.. _ids.Select(id => new Sku(id.Value))];

        _shop = Database.WithTables(new Shop(_database.Options<Shop>().Options));
        _shop.AddRange(_ids.Select((id, index) => new User { Id = id, Name = $"User {index}", Friends = [.. _ids.Take(index % 3)] }));
        _shop.AddRange(_skus.Select(sku => new Product { Id = sku }));
        _shop.Add(new Order { Id = new(7), UserId = _ids[0], ProductId = _skus[1], Lines = [new(1), new(2)] });
        _shop.Add(new Order { Id = new(8), UserId = _ids[1], Delivery = new(_ids[6]) });
        _shop.SaveChanges();
        _shop.ChangeTracker.Clear();
    }

    public void Dispose()
    {
        _shop.Dispose();
        _database.Dispose();
    }

    [Fact]
    public void An_id_is_stored_as_its_value_unless_it_is_stored_as_text()
    {
        Assert.Contains(_ids[7].Value, _shop.Database.SqlQuery<Guid>($"""SELECT "Id" FROM "Users" """).ToList());
        Assert.Contains(7, _shop.Database.SqlQuery<long>($"""SELECT "Id" FROM "Orders" """).ToList());
        Assert.Contains($"{_skus[1]}", _shop.Database.SqlQuery<string>($"""SELECT "ProductId" FROM "Orders" """).ToList());
    }

    [Fact]
    public void An_id_stands_in_a_query()
    {
        List<UserId> users = [_ids[4], _ids[5]];
        Sku?[] skus = [_skus[1], null];

        Assert.Equal("User 7", _shop.Users.Find(_ids[7])?.Name);
        Assert.Equal("User 3", _shop.Users.Single(user => user.Id == _ids[3]).Name);
        Assert.Equal(2, _shop.Users.Count(user => users.Contains(user.Id)));
        Assert.Equal(2, _shop.Users.Count(user => EF.Constant(users).Contains(user.Id)));
        Assert.Equal(2, _shop.Users.Count(user => EF.Parameter(users).Contains(user.Id)));
        Assert.Equal(2, _shop.Orders.Count(order => skus.Contains(order.ProductId)));
        Assert.Equal(_ids[0], _shop.Orders.Single(order => order.Id == new OrderId(7)).UserId);
        Assert.Equal(new OrderId(8), _shop.Orders.Single(order => order.Delivery.Courier == _ids[6]).Id);
        Assert.Equal(new OrderId(8), _shop.Orders.Max(order => order.Id));
    }

    [Fact]
    public void Foreign_keys_join()
    {
        User user = _shop.Users.Include(each => each.Orders).ThenInclude(order => order.Product).Single(each => each.Id == _ids[0]);

        Assert.Equal(_skus[1], Assert.Single(user.Orders).Product?.Id);
        Assert.Null(_shop.Orders.Find(new OrderId(8))!.ProductId);
    }

    [Fact]
    public void A_list_of_ids_is_stored_searched_and_changed()
    {
        Assert.Equal(13, _shop.Users.Count(user => user.Friends.Contains(_ids[1])));
        Assert.Equal([new(1), new(2)], _shop.Orders.Single(order => order.Lines.Contains(new LineId(2))).Lines);

        _shop.Users.Find(_ids[1])!.Friends.Add(_ids[9]);
        _shop.SaveChanges();

        Assert.Equal([_ids[0], _ids[9]], _shop.Users.AsNoTracking().Single(user => user.Id == _ids[1]).Friends);
    }

    [Fact]
    public void Raw_sql_takes_and_gives_ids()
    {
        Assert.Equal("User 2", _shop.Users.FromSql($"""SELECT * FROM "Users" WHERE "Id" = {_ids[2]}""").Single().Name);
        Assert.Equal([new(8)], _shop.Database.SqlQuery<OrderId>($"""SELECT "Id" FROM "Orders" WHERE "UserId" = {_ids[1]}""").ToList());
        Assert.Equal([new(new(7), _ids[0])], _shop.Database.SqlQuery<Row>($"""SELECT * FROM "Orders" WHERE "Id" = 7""").ToList());
        Assert.Equal(1, _shop.Database.ExecuteSql($"""DELETE FROM "Orders" WHERE "Id" = {new OrderId(8)}"""));
        Assert.Equal(1, _shop.Orders.ExecuteUpdate(set => set.SetProperty(order => order.UserId, _ids[5])));
    }

    [Fact]
    public void Raw_sql_needs_a_string_for_a_column_of_text()
    {
        string text = $"{_skus[2]}";

        Assert.Equal(_skus[2], _shop.Products.FromSql($"""SELECT * FROM "Products" WHERE "Id" = {text}""").Single().Id);
    }

    [Fact]
    public void The_database_sorts_and_pages_as_the_ids_compare()
    {
        UserId[] sorted = [.. _ids.Order()];
        UserId after = sorted[9];
        IQueryable<UserId> ids = _shop.Users.OrderBy(user => user.Id).Select(user => user.Id);

        Assert.Equal(sorted, ids);
        Assert.Equal(sorted[10..], ids.Where(id => id > after));
        Assert.Equal(sorted[..10], ids.Where(id => id.CompareTo(after) <= 0));
    }

    [Fact]
    public void Plus_in_a_query_joins_the_value_and_interpolation_the_text()
    {
        IQueryable<Order> first = _shop.Orders.Where(order => order.Id == new OrderId(7));

        Assert.Equal("/orders/7", first.Select(order => "/orders/" + order.Id).Single());
        Assert.Equal($"/orders/{new OrderId(7)}", first.Select(order => $"/orders/{order.Id}").Single());
    }

    [Fact]
    public void A_member_of_an_id_is_not_translated() =>
        Assert.Throws<InvalidOperationException>(() => _shop.Orders.Count(order => order.Id.Value == 7));

    [PostgresFact]
    public void Text_sorts_as_the_ids_do_only_under_the_C_collation()
    {
        Assert.NotEqual(_skus.Order(), SortedUnder("en-x-icu"));
        Assert.Equal(_skus.Order(), SortedUnder("C"));

        List<Sku> SortedUnder(string collation)
        {
            string sql = $"""ALTER TABLE "Products" ALTER "Id" TYPE text COLLATE "{collation}" """;
            _shop.Database.ExecuteSqlRaw(sql);
            return [.. _shop.Products.OrderBy(product => product.Id).Select(product => product.Id)];
        }
    }

    /// <summary><see cref="SqlGuid"/> compares as SQL Server does.</summary>
    [Fact]
    public void Sql_Server_sorts_values_in_another_order_but_not_texts()
    {
        Assert.NotEqual(_ids.Order(), _ids.OrderBy(id => new SqlGuid(id.Value)));
        Assert.Equal(_ids.Order(), _ids.OrderBy(id => id.ToString(), StringComparer.Ordinal));
    }

    private sealed record Row(OrderId Id, UserId UserId);
}
