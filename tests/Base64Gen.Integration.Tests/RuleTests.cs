using System.Net;
using System.Text;
using Microsoft.AspNetCore.Mvc;

namespace Base64Gen.Integration.Tests;

/// <summary>However an id refuses zero, a route and a body answer 400, in a minimal API and in a controller.</summary>
public partial class RuleTests
{
    [Fact]
    public async Task Every_way_in_agrees()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers().AddApplicationPart(typeof(RuleTests).Assembly);
        await using WebApplication app = builder.Build();
        app.MapControllers();
        app.MapGet("/rules/{a}/{b}/{c}/{d}", (ByOption a, SeatId b, ByParse c, ByTryParse d) => new Ids(a, b, c, d));
        app.MapPost("/rules", (Ids ids) => ids);
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };

        // In the last round no id is zero.
        for (int zero = 0; zero <= 4; zero++)
        {
            string[] ids = [.. Enumerable.Range(0, 4).Select(index => index == zero ? "u_0" : "u_1")];
            string json = $$"""{"a":"{{ids[0]}}","b":"{{ids[1]}}","c":"{{ids[2]}}","d":"{{ids[3]}}"}""";
            HttpStatusCode expected = zero < 4 ? HttpStatusCode.BadRequest : HttpStatusCode.OK;
            foreach (string root in new[] { "/rules", "/mvc/rules" })
            {
                HttpResponseMessage route = await client.GetAsync($"{root}/{string.Join('/', ids)}");
                HttpResponseMessage body = await client.PostAsync(root, new StringContent(json, Encoding.UTF8, "application/json"));
                Assert.Equal((root, zero, expected, expected), (root, zero, route.StatusCode, body.StatusCode));
            }
        }
    }

    public sealed record Ids(ByOption A, SeatId B, ByParse C, ByTryParse D);

    [Alphabet(Preset.Base62), EncodedId(Prefix = "u_", NonZero = true)]
    public readonly partial record struct ByOption(int Value);

    // snippet: ids-rule
    [Alphabet(Preset.Base62), EncodedId(Prefix = "u_")]
    public readonly partial record struct SeatId
    {
        public SeatId(int value)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
            Value = value;
        }

        public int Value { get; }
    }
    // end snippet

    [Alphabet(Preset.Base62), EncodedId(Prefix = "u_")]
    public readonly partial record struct ByParse(int Value)
    {
        public static ByParse Parse(string text) => Parse(text.AsSpan()) is { Value: not 0 } id ? id : throw new FormatException();
    }

    [Alphabet(Preset.Base62), EncodedId(Prefix = "u_")]
    public readonly partial record struct ByTryParse(int Value)
    {
        public static bool TryParse(string? text, out ByTryParse id) => TryParse(text.AsSpan(), out id) && id.Value != 0;
    }
}

[ApiController]
[ApiExplorerSettings(IgnoreApi = true)]
[Route("mvc/rules")]
public sealed class RulesController : ControllerBase
{
    [HttpGet("{a}/{b}/{c}/{d}")]
    public IActionResult Get(RuleTests.ByOption a, RuleTests.SeatId b, RuleTests.ByParse c, RuleTests.ByTryParse d) =>
        Ok(new RuleTests.Ids(a, b, c, d));

    [HttpPost]
    public IActionResult Post(RuleTests.Ids ids) => Ok(ids);
}
