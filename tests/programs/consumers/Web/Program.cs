using System.Text.Json.Nodes;
using Base64Gen;
using Consumer;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

using var connection = new SqliteConnection("Data Source=:memory:");
connection.Open();

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.Logging.SetMinimumLevel(LogLevel.Error);
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddDbContext<Shop>(options => options.UseSqlite(connection).UseEncodedIds());
builder.Services.AddOpenApi(options => options.AddEncodedIds());
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new EncodedIdJsonConverter()));

await using WebApplication app = builder.Build();
app.MapOpenApi();
app.MapPost("/rows", (Row row, Shop shop) =>
{
    shop.Database.EnsureCreated();
    shop.Add(row);
    shop.SaveChanges();
    return shop.Set<Row>().AsNoTracking().Single();
});
await app.StartAsync();

const string Ids = """
    "user":"user_01h455vb4pex5vsknk084sn02q","own":"own_7","asText":"signed_5"
    """;
using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
HttpResponseMessage saved = await client.PostAsJsonAsync("/rows", JsonNode.Parse($"{{{Ids}}}"));
Expect($$"""{"id":"signed_1",{{Ids}}}""", await saved.Content.ReadAsStringAsync());

JsonNode schemas = (await client.GetFromJsonAsync<JsonNode>("/openapi/v1.json"))["components"]["schemas"];
Expect(SignedId.Pattern, (string)schemas["SignedId"]["pattern"]);
Expect(UserId.Pattern, (string)schemas["UserId"]["pattern"]);
Expect(OwnId.Pattern, (string)schemas["OwnId"]["pattern"]);
Console.WriteLine($"Ids are stored and described with {typeof(Codec).Assembly.GetName().Name}.");

static void Expect(string expected, string actual)
{
    if (expected != actual)
        throw new InvalidOperationException($"Expected {expected}, but got {actual}.");
}

[Alphabet("0123456789"), EncodedId(Prefix = "own_")]
internal readonly partial record struct OwnId(int Value);

internal sealed record Row(SignedId Id, UserId User, OwnId Own, SignedId AsText);

internal sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Row>().Property(row => row.AsText).StoreAsText();
}
