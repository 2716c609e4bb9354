// snippet: ids-openapi
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
// end snippet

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
        AddOpenApi(builder);

        _app = builder.Build();
        _app.MapControllers();
        _app.MapOpenApi();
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

    private static void AddOpenApi(WebApplicationBuilder builder)
    {
        // snippet: ids-openapi
        builder.Services.AddOpenApi(options => options.AddSchemaTransformer((schema, context, _) =>
        {
            string? pattern = PatternOf(context.JsonTypeInfo.Type)
                ?? PatternOf(context.ParameterDescription?.Type)                      // in a minimal API's URL
                ?? PatternOf(context.ParameterDescription?.ModelMetadata?.ModelType); // in a controller's
            if (pattern is not null)
                (schema.Type, schema.Pattern) = (JsonSchemaType.String, pattern);

            // ASP.NET Core makes no schema for the elements of a collection if they have a converter.
            if (PatternOf(context.JsonTypeInfo.ElementType) is { } ofElement)
            {
                var element = new OpenApiSchema { Type = JsonSchemaType.String, Pattern = ofElement };
                if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.Enumerable)
                    schema.Items = element;
                if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.Dictionary)
                    schema.AdditionalProperties = element;
            }

            return Task.CompletedTask;
        }));

        static string? PatternOf(Type? type) => type?.IsDefined(typeof(EncodedIdAttribute), inherit: false) switch
        {
            true => (string?)type.GetField("Pattern")?.GetValue(null),
            false => PatternOf(Nullable.GetUnderlyingType(type)),
            null => null,
        };
        // end snippet
    }

    private static void MapIds(WebApplication app)
    {
        // snippet: ids-minimal
        app.MapGet("/users/{id}/orders", (UserId id, OrderId? after) => new { User = id, After = after });
        // end snippet

        app.MapGet("/orders", (OrderId[] id) => id.Sum(each => each.Value));
        app.MapPost("/baskets", (Basket basket) => basket);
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

[CollectionDefinition(nameof(Server))]
public sealed class UsesServer : ICollectionFixture<Server>;
