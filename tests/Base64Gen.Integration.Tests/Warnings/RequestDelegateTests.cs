using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Base64Gen.Integration.Tests.Warnings;

public class RequestDelegateTests
{
    private const string Warning = "B64G031";
    private const string Optional = """MapGet("/", (Id? id) => $"{id}")""";

    [Theory]
    [InlineData(true, Optional)]
    [InlineData(true, """MapGet("/{id}", (Id id) => $"{id}")""")]
    [InlineData(true, """MapPost("/{id}", Show)""")]
    [InlineData(true, """MapGet("/", (Id[] id) => $"{id?.FirstOrDefault()}")""")]
    [InlineData(true, """MapGet("/", ([AsParameters] Filter filter) => $"{filter.Id}")""")]
    [InlineData(false, """MapGet("/", (Id? id) => new { id })""")] // The generator leaves an anonymous result to reflection.
    [InlineData(false, """MapGet("/", Id (string id) => Id.Parse(id))""")]
    public Task A_parameter_from_the_url_is_lost(bool hasFault, string map) => Check(hasFault, Build($"{Project.Id}; {App(map)}"));

    [Theory]
    [InlineData("""MapPost("/", ([FromBody] Id id) => $"{id}")""", "\"n7\"")]
    [InlineData("""MapPost("/", (Id[] id) => $"{id[0]}")""", "[\"n7\"]")]
    public Task A_body_is_not(string map, string body) => Check(false, Build($"{Project.Id}; {App(map)}"), body);

    [Theory]
    [InlineData(" : IParsable<Id>;")]
    [InlineData(" : ISpanParsable<Id>;")]
    [InlineData("{ public static bool TryParse(string text, out Id id) => TryParse(text.AsSpan(), out id); }")]
    public Task A_parser_that_the_user_wrote_cures_it(string ending) => Check(false, Build(Project.Id + ending + App(Optional)));

    [Fact]
    public Task Ids_in_a_project_of_their_own_need_nothing() => Check(false, Build(App(Optional), Build(Project.Id + ";")));

    [Fact]
    public Task Without_the_generator_nothing_is_lost() => Check(false, new Project($"{Project.Id}; {App(Optional)}", []));

    [Fact]
    public async Task The_warning_gives_the_words_to_add() =>
        Assert.Contains("add ': IParsable<Id>'", Assert.Single(await Build($"{Project.Id}; {App(Optional)}").Warnings()).GetMessage(null));

    private static async Task Check(bool hasFault, Project project, string? body = null)
    {
        Assert.Equal(hasFault, !(await Respond(project, body)).Contains("n7"));
        await project.AssertWarns(Warning, hasFault);
    }

    /// <summary>Calls the one endpoint, with no server, with the id in both the route and the query.</summary>
    private static async Task<string> Respond(Project project, string? body)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        await using WebApplication app = builder.Build();
        project.Run(app);

        using var response = new MemoryStream();
        var http = new DefaultHttpContext { RequestServices = app.Services, Response = { Body = response } };
        http.Request.QueryString = new("?id=n7");
        http.Request.RouteValues["id"] = "n7";
        http.Request.ContentType = "application/json";
        http.Request.Body = new MemoryStream(Encoding.UTF8.GetBytes(body ?? ""));
        http.Features.Set<IHttpRequestBodyDetectionFeature>(new BodyDetection(body is not null));

        await ((IEndpointRouteBuilder)app).DataSources.Single().Endpoints.Single().RequestDelegate!(http);
        return Encoding.UTF8.GetString(response.ToArray());
    }

    private static Project Build(string source, Project? library = null) => new(source, [Project.RequestDelegates], library);

    private static string App(string map) => $$"""
        public record Filter(Id? Id);
        public static class App
        {
            public static void Run(WebApplication app) => app.{{map}};
            public static string Show(Id id) => $"{id}";
        }
        """;

    private sealed record BodyDetection(bool CanHaveBody) : IHttpRequestBodyDetectionFeature;
}
