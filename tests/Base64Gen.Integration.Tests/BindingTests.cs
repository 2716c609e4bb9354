using System.Net;
using System.Text;

namespace Base64Gen.Integration.Tests;

/// <summary>Each test runs against a minimal API and against an MVC controller.</summary>
[Collection(nameof(Server))]
public class BindingTests(Server server)
{
    private const string User = "user_01h455vb4pex5vsknk084sn02q";
    private const string Order = "ORD-23VSR3Z";
    private const string Basket =
        $$$"""{"owner":"{{{User}}}","last":null,"orders":["{{{Order}}}"],"latest":{"{{{User}}}":"{{{Order}}}"}}""";

    public static TheoryData<string> Roots => ["", "/mvc"];

    [Theory]
    [MemberData(nameof(Roots))]
    public async Task Ids_bind_from_a_route_and_a_query(string root)
    {
        Assert.Equal($$"""{"user":"{{User}}","after":"{{Order}}"}""", await Get($"{root}/users/{User}/orders?after=ord-23vsr3z"));
        Assert.Equal($$"""{"user":"{{User}}","after":null}""", await Get($"{root}/users/{User}/orders"));
        Assert.Equal("1000042", await Get($"{root}/orders?id={Order}&id={new OrderId(42)}"));
    }

    [Theory]
    [MemberData(nameof(Roots))]
    public async Task A_bad_id_in_a_url_is_a_bad_request(string root)
    {
        string[] paths =
        [
            $"/users/{Order}/orders",
            $"/users/{User[..^1]}/orders",
            $"/users/{Guid.Empty}/orders",
            $"/users/{User}%20/orders",
            $"/users/{User}/orders?after=ORD-23VSR3X",
            $"/orders?id={Order}&id=42",
        ];

        foreach (string path in paths)
            Assert.Equal((path, HttpStatusCode.BadRequest), (path, (await server.Client.GetAsync(root + path)).StatusCode));
    }

    [Theory]
    [MemberData(nameof(Roots))]
    public async Task Ids_are_strings_in_a_body_and_in_its_keys(string root) =>
        Assert.Equal(Basket, await (await Post(root, Basket)).Content.ReadAsStringAsync());

    [Theory]
    [MemberData(nameof(Roots))]
    public async Task A_bad_id_in_a_body_is_a_bad_request(string root)
    {
        string[] bodies =
        [
            Basket.Replace(Order, User),
            Basket.Replace($"\"{Order}\"", "1000000"),
            Basket.Replace($"\"{Order}\"", "null"),
            Basket.Replace($"{User}\":", $"{Order}\":"),
        ];

        foreach (string body in bodies)
            Assert.Equal((body, HttpStatusCode.BadRequest), (body, (await Post(root, body)).StatusCode));
    }

    [Fact]
    public async Task A_controller_tells_the_caller_the_cause_and_the_place()
    {
        string problem = await (await Post("/mvc", Basket.Replace(Order, User))).Content.ReadAsStringAsync();

        Assert.Contains("$.orders[0]", problem);
        Assert.Contains("Invalid prefix", problem);
    }

    private Task<string> Get(string path) => server.Client.GetStringAsync(path);

    private Task<HttpResponseMessage> Post(string root, string json) =>
        server.Client.PostAsync(root + "/baskets", new StringContent(json, Encoding.UTF8, "application/json"));
}
