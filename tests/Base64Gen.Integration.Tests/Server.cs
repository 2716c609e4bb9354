using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Base64Gen.Integration.Tests;

/// <summary>One application on Kestrel, on a free port of the loopback address.</summary>
public sealed class Server : IAsyncLifetime
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private WebApplication _app = null!;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>Where uploads go, and downloads come from.</summary>
    public string FilePath => Path.Combine(_folder.FullName, "upload.bin");

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers().AddApplicationPart(typeof(Server).Assembly);
        builder.Services.AddOpenApi(options => options.AddEncodedIds());
        builder.Services.AddOpenApi("old", options => options.AddEncodedIds().OpenApiVersion = OpenApiSpecVersion.OpenApi3_0);
        builder.Services.AddOpenApi("inline", options => options.AddEncodedIds().CreateSchemaReferenceId = _ => null);
        AddSwashbuckle(builder);

        _app = builder.Build();
        _app.MapControllers();
        _app.MapOpenApi();
        _app.MapSwagger();
        MapIds(_app);
        MapFiles(_app, FilePath);
        await _app.StartAsync();
        Client.BaseAddress = new Uri(_app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await _app.DisposeAsync();
        _folder.Delete(recursive: true);
    }

    private static void AddSwashbuckle(WebApplicationBuilder builder)
    {
        builder.Services.AddEndpointsApiExplorer();

        // snippet: integrations-swashbuckle
        builder.Services.AddSwaggerGen(options =>
        {
            foreach (EncodedIdInfo id in EncodedIdInfo.In(typeof(UserId).Assembly))
            {
                OpenApiSchema Text(JsonSchemaType type) => new() { Type = type, Pattern = id.Pattern, MaxLength = id.MaxLength };
                options.MapType(id.Type, () => Text(JsonSchemaType.String));
                options.MapType(typeof(Nullable<>).MakeGenericType(id.Type), () => Text(JsonSchemaType.String | JsonSchemaType.Null));
            }
        });
        // end snippet
    }

    private static void MapIds(WebApplication app)
    {
        // snippet: integrations-minimal
        app.MapGet("/users/{id}/orders", (UserId id, OrderId? after) => new { User = id, After = after });
        // end snippet

        app.MapGet("/orders", (OrderId[] id) => id.Sum(each => each.Value));
        app.MapPost("/baskets", (Basket basket) => basket);
        app.MapPost("/shapes", (Shapes shapes) => shapes);
        app.MapGet("/blobs/{digest}", (Digest digest) => digest);
        app.MapPost("/ids", (List<UserId?> ids) => ids.First());
        app.MapGet("/search", ([AsParameters] Search search, [FromHeader] UserId caller, string text) => search.Before);
        app.MapPost("/form", ([FromForm] UserId user, [FromForm] string note) => note).DisableAntiforgery();
        app.MapPost("/form/object", ([FromForm] Note note) => note.Text).DisableAntiforgery();
    }

    private static void MapFiles(WebApplication app, string path)
    {
        // snippet: kestrel
        app.MapPut("/file", async (HttpRequest request, CancellationToken aborted) =>
        {
            string part = $"{path}.{Guid.NewGuid():N}.part";
            try
            {
                await using (Stream bytes = Codecs.Base64Mime.Instance.CreateDecodingStream(request.Body, leaveOpen: true))
                await using (Stream file = File.Create(part))
                    await bytes.CopyToAsync(file, aborted);
                File.Move(part, path, overwrite: true);
                return Results.NoContent();
            }
            catch (DecodeException error)
            {
                return Results.BadRequest(error.Message);
            }
            finally
            {
                File.Delete(part);
            }
        });

        app.MapGet("/file", () => File.Exists(path)
            ? Results.Stream(Codecs.Base64.Instance.CreateEncodingReadStream(File.OpenRead(path)), "text/plain")
            : Results.NotFound());
        // end snippet

        app.MapGet("/file/pushed", async (HttpResponse response, CancellationToken aborted) =>
        {
            await using Stream file = File.OpenRead(path);
            await using Stream text = Codecs.Base64.Instance.CreateEncodingStream(response.Body, leaveOpen: true);
            await file.CopyToAsync(text, aborted);
        });
        app.MapPut("/file/synchronous", (HttpRequest request) => Codecs.Base64.Instance.CreateDecodingStream(request.Body).ReadByte());
    }
}

public sealed record Basket(UserId Owner, OrderId? Last, List<OrderId> Orders, Dictionary<UserId, OrderId> Latest);

public sealed record Shapes(
    List<UserId?> Sparse,
    UserId[][] Nested,
    IReadOnlyDictionary<string, UserId?> ByName,
    HashSet<UserId>? Set,
    NumberedId Numbered,
    OrgId Org,
    string Text)
{
    public UserId? Computed => Sparse.FirstOrDefault();
}

public sealed record Search(UserId Owner, OrderId? Before);

public sealed record Note(UserId Author, string Text);

[CollectionDefinition(nameof(Server))]
public sealed class UsesServer : ICollectionFixture<Server>;
