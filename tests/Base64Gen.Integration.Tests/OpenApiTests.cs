using System.Text.Json.Nodes;

namespace Base64Gen.Integration.Tests;

/// <summary>The documents of Base64Gen.OpenApi, in versions 3.1 and 3.0, and of the recipe for Swashbuckle.</summary>
[Collection(nameof(Server))]
public class OpenApiTests(Server server)
{
    private const string Current = "/openapi/v1.json";
    private const string Old = "/openapi/old.json";
    private const string Swashbuckle = "/swagger/v1/swagger.json";

    private static readonly Text User = new(UserId.Pattern, UserId.MaxLength);
    private static readonly Text Order = new(OrderId.Pattern, OrderId.MaxLength);
    private static readonly Text Plain = new(null, null);

    private JsonNode _document = null!;

    public static TheoryData<string> Documents => [Current, Old, Swashbuckle];

    [Theory]
    [InlineData(Current, "")]
    [InlineData(Current, "/mvc")]
    [InlineData(Old, "")]
    [InlineData(Swashbuckle, "/mvc")]
    public async Task An_id_in_a_url_or_a_header_is_a_string_with_its_pattern(string document, string root)
    {
        await Load(document);

        Assert.Equal([User, Order], Parameters(root + "/users/{id}/orders").Select(Read));
        Assert.Equal([User, Order, User, Plain], Parameters(root + "/search").Select(Read));
        Assert.Equal(Order, Read(Parameters(root + "/orders").Single()["items"]));
    }

    [Fact]
    public async Task Swashbuckle_gives_no_pattern_in_the_url_of_a_minimal_api()
    {
        await Load(Swashbuckle);

        Assert.Equal([Plain, Plain], Parameters("/users/{id}/orders").Select(Read));
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task An_id_in_a_body_is_a_string_with_its_pattern(string document)
    {
        await Load(document);
        JsonNode basket = Component("Basket")["properties"]!;
        JsonNode shapes = Component("Shapes")["properties"]!;

        Assert.Equal(User, Read(basket["owner"]));
        Assert.Equal(Order, Read(basket["orders"]!["items"]));
        Assert.Equal(Order, Read(basket["latest"]!["additionalProperties"]));
        Assert.Equal(User, Read(shapes["nested"]!["items"]!["items"]));
        Assert.Equal(User, Read(shapes["set"]!["items"]));
        Assert.Equal(new Text(OrgId.Pattern, OrgId.MaxLength), Read(shapes["org"]));
        Assert.Equal(Plain, Read(shapes["text"]) with { MayBeNull = false });
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task A_nullable_id_may_be_null(string document)
    {
        await Load(document);
        JsonNode shapes = Component("Shapes")["properties"]!;

        Assert.Equal(Order with { MayBeNull = true }, Read(Component("Basket")["properties"]!["last"]));
        Assert.Equal(User with { MayBeNull = true }, Read(shapes["computed"]));
        Assert.Equal(User with { MayBeNull = true }, Read(shapes["sparse"]!["items"]));
        Assert.Equal(User with { MayBeNull = true }, Read(shapes["byName"]!["additionalProperties"]));
        Assert.Equal(User with { MayBeNull = true }, Read(Body("/ids")["items"]));
    }

    [Fact]
    public async Task An_id_that_is_no_component_may_be_null_too()
    {
        await Load("/openapi/inline.json");
        JsonNode basket = Body("/baskets")["properties"]!;

        Assert.Equal([User, Order with { MayBeNull = true }], [Read(basket["owner"]), Read(basket["last"])]);
    }

    [Theory]
    [MemberData(nameof(BindingTests.Roots), MemberType = typeof(BindingTests))]
    public async Task An_id_in_a_form_is_a_string_with_its_pattern(string root)
    {
        await Load(Current);
        JsonNode note = Resolve(Body(root + "/form/object"))["properties"]!;

        Assert.Equal(User, Read(Body(root + "/form")["allOf"]![0]!["properties"]!["user"]));
        Assert.Equal([User, Plain], note.AsObject().Select(property => Read(property.Value)));
    }

    [Fact]
    public async Task The_keys_of_a_dictionary_are_described_where_the_version_allows()
    {
        await Load(Current);
        Assert.Equal(User, Read(Component("Basket")["properties"]!["latest"]!["propertyNames"]));

        await Load(Old);
        Assert.Null(Component("Basket")["properties"]!["latest"]!["propertyNames"]);
    }

    [Fact]
    public async Task Bytes_are_bound_and_described_as_an_id_is()
    {
        await Load(Current);
        var digest = Digest.NewRandom();
        using HttpResponseMessage tooShort = await server.Client.GetAsync("/blobs/sha256:ab");

        Assert.Equal(new Text(Digest.Pattern, Digest.MaxLength), Read(Parameters("/blobs/{digest}").Single()));
        Assert.Equal(new Text(Digest.Pattern, Digest.MaxLength), Read(Component(nameof(Digest))));
        Assert.Equal($"\"{digest}\"", await server.Client.GetStringAsync($"/blobs/{digest}"));
        Assert.Equal(System.Net.HttpStatusCode.BadRequest, tooShort.StatusCode);
    }

    [Fact]
    public async Task An_id_with_a_users_converter_is_left_open()
    {
        await Load(Current);

        Assert.Empty(Component("NumberedId").AsObject());
    }

    private async Task Load(string path) => _document = (await server.Client.GetFromJsonAsync<JsonNode>(path))!;

    private IEnumerable<JsonNode> Parameters(string path) =>
        _document["paths"]![path]!["get"]!["parameters"]!.AsArray().Select(parameter => parameter!["schema"]!);

    private JsonNode Body(string path) => _document["paths"]![path]!["post"]!["requestBody"]!["content"]![0]!["schema"]!;

    private JsonNode Component(string name) => _document["components"]!["schemas"]![name]!;

    private JsonNode Resolve(JsonNode schema) => (string?)schema["$ref"] is { } reference ? Component(reference.Split('/')[^1]) : schema;

    /// <summary>Fails unless the schema is that of a string.</summary>
    private Text Read(JsonNode? schema)
    {
        Assert.NotNull(schema);
        if (schema["oneOf"] is JsonArray and [{ } none, { } some] && none.ToJsonString().Contains("null"))
            return Read(some) with { MayBeNull = true };

        schema = Resolve(schema);
        string?[] types = schema["type"] is JsonArray several ? [.. several.Select(type => (string?)type)] : [(string?)schema["type"]];
        Assert.Equal("string", Assert.Single(types, type => type != "null"));
        return new((string?)schema["pattern"], (int?)schema["maxLength"], types.Contains("null") || (bool?)schema["nullable"] == true);
    }

    private sealed record Text(string? Pattern, int? MaxLength, bool MayBeNull = false);
}
