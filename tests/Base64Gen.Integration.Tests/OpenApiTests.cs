using System.Text.Json.Nodes;

namespace Base64Gen.Integration.Tests;

[Collection(nameof(Server))]
public class OpenApiTests(Server server) : IAsyncLifetime
{
    private JsonNode _document = null!;

    public async Task InitializeAsync() => _document = JsonNode.Parse(await server.Client.GetStringAsync("/openapi/v1.json"))!;

    public Task DisposeAsync() => Task.CompletedTask;

    [Theory]
    [MemberData(nameof(BindingTests.Roots), MemberType = typeof(BindingTests))]
    public void An_id_in_a_url_is_a_string_with_its_pattern(string root)
    {
        JsonNode parameters = _document["paths"]![root + "/users/{id}/orders"]!["get"]!["parameters"]!;

        AssertIsId(UserId.Pattern, parameters[0]!["schema"]);
        AssertIsId(OrderId.Pattern, parameters[1]!["schema"]);
        AssertIsId(OrderId.Pattern, _document["paths"]![root + "/orders"]!["get"]!["parameters"]![0]!["schema"]!["items"]);
    }

    [Fact]
    public void An_id_in_a_body_is_a_string_with_its_pattern()
    {
        JsonNode basket = _document["components"]!["schemas"]!["Basket"]!["properties"]!;

        AssertIsId(UserId.Pattern, basket["owner"]);
        AssertIsId(OrderId.Pattern, basket["orders"]!["items"]);
        AssertIsId(OrderId.Pattern, basket["latest"]!["additionalProperties"]);
        AssertIsId(OrderId.Pattern, basket["last"]!["oneOf"]![1]);
    }

    private void AssertIsId(string pattern, JsonNode? schema)
    {
        Assert.NotNull(schema);
        if ((string?)schema["$ref"] is { } reference)
            schema = _document["components"]!["schemas"]![reference.Split('/')[^1]]!;

        Assert.Equal(("string", pattern), ((string?)schema["type"], (string?)schema["pattern"]));
    }
}
