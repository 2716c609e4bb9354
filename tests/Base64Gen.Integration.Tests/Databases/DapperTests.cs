using System.Data;
using System.Globalization;
using Dapper;

namespace Base64Gen.Integration.Tests.Databases;

public sealed class DapperTests : IDisposable
{
    private readonly Database _database = new();
    private readonly UserId _user = UserId.New();

    static DapperTests()
    {
        // snippet: integrations-dapper
        foreach (EncodedIdInfo id in EncodedIdInfo.In(typeof(UserId).Assembly))
            SqlMapper.AddTypeHandler(id.Type, new IdHandler(id));
        // end snippet
    }

    public DapperTests()
    {
        using Shop shop = Database.WithTables(new Shop(_database.Options<Shop>().Options));
        shop.Add(new User { Id = _user, Orders = { new() { Id = new(7) }, new() { Id = new(8) } } });
        shop.SaveChanges();
    }

    private IDbConnection Sql => _database.Connection;

    public void Dispose() => _database.Dispose();

    [Fact]
    public void Ids_are_parameters_and_results_in_the_tables_of_EF_Core()
    {
        const string OfUser = """SELECT "Id", "UserId" FROM "Orders" WHERE "UserId" = @user ORDER BY 1""";

        Assert.Equal([new(7), new(8)], Sql.Query<OrderId>(OfUser, new { user = _user }));
        Assert.Equal(new Row(new(7), _user), Sql.QueryFirst<Row>(OfUser, new { user = (UserId?)_user }));
        Assert.Equal(new LineId(7), Sql.ExecuteScalar<LineId>("""SELECT min("Id") FROM "Orders" """));
    }

    [Fact]
    public void A_missing_id_is_null()
    {
        Assert.Null(Sql.QuerySingle<OrderId?>("""SELECT max("Id") FROM "Orders" WHERE "Id" > 8"""));
        Assert.Empty(Sql.Query<OrderId>("""SELECT "Id" FROM "Orders" WHERE "UserId" = @user""", new { user = (UserId?)null }));
    }

    [Fact]
    public void Null_is_no_id() =>
        Assert.ThrowsAny<SystemException>(() => Sql.Query<OrderId>("""SELECT max("Id") FROM "Orders" WHERE "Id" > 8"""));

    [Fact]
    public void A_list_must_hold_the_values()
    {
        string sql = $"""SELECT "Id" FROM "Orders" WHERE "Id" {(Database.IsPostgres ? "= ANY(@ids)" : "IN @ids")}""";
        OrderId[] ids = [new(8), new(9)];

        Assert.ThrowsAny<SystemException>(() => Sql.Query<OrderId>(sql, new { ids }));
        Assert.Equal([new(8)], Sql.Query<OrderId>(sql, new { ids = ids.Select(id => id.Value).ToArray() }));
    }

    private sealed record Row(OrderId Id, UserId UserId);
}

// snippet: integrations-dapper
sealed class IdHandler(EncodedIdInfo id) : SqlMapper.ITypeHandler
{
    public void SetValue(IDbDataParameter parameter, object value) => parameter.Value = value is DBNull ? value : id.ToValue(value);

    public object? Parse(Type destinationType, object value) => value is DBNull ? null
        : id.FromValue(value is string guid ? Guid.Parse(guid) : Convert.ChangeType(value, id.ValueType, CultureInfo.InvariantCulture));
}
// end snippet
