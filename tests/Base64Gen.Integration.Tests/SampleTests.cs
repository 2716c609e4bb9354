using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;

namespace Base64Gen.Integration.Tests;

/// <summary>Starts src/Base64Gen.Sample.Web as a process of its own, on a free port of the loopback address.</summary>
public sealed class SampleTests : IAsyncLifetime
{
    private const string Listening = "Now listening on: ";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private Process _sample = null!;

    private HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task InitializeAsync()
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Base64Gen.Sample.Web.dll");
        string[] arguments = [program, "--urls=http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.Hosting.Lifetime=Information"];
        _sample = Process.Start(new ProcessStartInfo("dotnet", [.. arguments, "--Logging:LogLevel:Default=None"])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
        })!;

        while (Client.BaseAddress is null && await _sample.StandardOutput.ReadLineAsync() is { } line)
            Client.BaseAddress = line.Split(Listening) is [_, string address] ? new Uri(address) : null;
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        _sample.Kill(entireProcessTree: true);
        await _sample.WaitForExitAsync();
        _sample.Dispose();
        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task A_user_signs_up_orders_and_pages()
    {
        JsonNode account = await Post("/users", new { Name = "Ada" });
        JsonNode stranger = await Post("/users", new { Name = "Bob" });
        string[] products = [(string)(await Post("/products", new { Name = "Tea" }))["id"]!];
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusOf("/orders"));

        UseKey(account);
        JsonNode first = await Post("/orders", new { Products = products });
        JsonNode second = await Post("/orders", new { Products = products });

        Assert.Equal($$"""{"id":"{{new OrderId(1)}}","userId":"{{account["id"]}}","products":["{{products[0]}}"]}""", first.ToJsonString());
        Assert.Equal(first.ToJsonString(), await Client.GetStringAsync($"/orders/{first["id"]}"));
        Assert.Equal($"[{second.ToJsonString()}]", await Client.GetStringAsync($"/orders?after={first["id"]}"));
        Assert.Equal(HttpStatusCode.BadRequest, await StatusOf($"/orders/{account["id"]}"));
        Assert.Equal(HttpStatusCode.BadRequest, (await Client.PostAsJsonAsync("/orders", new { })).StatusCode);

        UseKey(stranger);
        Assert.Equal(HttpStatusCode.NotFound, await StatusOf($"/orders/{first["id"]}"));

        JsonNode document = (await Client.GetFromJsonAsync<JsonNode>("/openapi/v1.json"))!;
        Assert.Equal(UserId.Pattern, (string?)document["components"]!["schemas"]!["UserId"]!["pattern"]);
    }

    private void UseKey(JsonNode account)
    {
        Client.DefaultRequestHeaders.Clear();
        Client.DefaultRequestHeaders.Add("X-Api-Key", (string?)account["apiKey"]);
    }

    private async Task<HttpStatusCode> StatusOf(string path) => (await Client.GetAsync(path)).StatusCode;

    private async Task<JsonNode> Post(string path, object body) =>
        (await (await Client.PostAsJsonAsync(path, body)).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
}
