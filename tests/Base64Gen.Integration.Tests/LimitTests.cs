using System.Runtime.Serialization;
using System.Text.Json;
using System.Xml;
using System.Xml.Serialization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging.Abstractions;
using Newtonsoft.Json.Serialization;
using Riok.Mapperly.Abstractions;

namespace Base64Gen.Integration.Tests;

/// <summary>Each limit that docs/integrations.md names, and its way round. Those of databases are in <c>QueryTests</c>.</summary>
public partial class LimitTests
{
    private static readonly Guid Value = new("01890a5d-ac96-774b-bcce-b302099a8057");

    [Fact]
    public async Task LowercaseUrls_turns_an_id_with_both_cases_into_another()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.Configure<RouteOptions>(routes => routes.LowercaseUrls = true);
        await using WebApplication app = builder.Build();
        app.MapGet("/{id}", (string id) => id).WithName("one");
        await app.StartAsync();
        string Link(object id) => app.Services.GetRequiredService<LinkGenerator>().GetPathByName("one", new { id })![1..];

        Assert.NotEqual(new Sku(Value), Sku.Parse(Link(new Sku(Value))));
        Assert.Equal(new UserId(Value), UserId.Parse(Link(new UserId(Value))));
        Assert.Equal(new OrderId(1_000_000), OrderId.Parse(Link(new OrderId(1_000_000))));
    }

    [Fact]
    public void Camel_cased_keys_change_an_id_that_starts_with_a_capital()
    {
        var camel = new JsonSerializerOptions { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase };
        var jsonNet = new Newtonsoft.Json.JsonSerializerSettings { ContractResolver = new CamelCasePropertyNamesContractResolver() };
        var ticket = new TicketId(5);
        var sku = new Sku(Value);

        Assert.Equal("""{"t5":1}""", JsonSerializer.Serialize(new Dictionary<string, int> { [$"{ticket}"] = 1 }, camel));
        Assert.Equal("""{"t5":1}""", Newtonsoft.Json.JsonConvert.SerializeObject(new Dictionary<TicketId, int> { [ticket] = 1 }, jsonNet));
        Assert.Equal("""{"T5":1}""", JsonSerializer.Serialize(new Dictionary<TicketId, int> { [ticket] = 1 }, camel));
        Assert.Contains($"{sku}", Newtonsoft.Json.JsonConvert.SerializeObject(new Dictionary<Sku, int> { [sku] = 1 }, jsonNet));
    }

    [Fact]
    public void Xml_serializers_lose_a_value_that_has_no_setter_but_not_a_string()
    {
        var sent = new Letter { Lost = new(5), Kept = new(6) };

        Letter[] received = [ThroughXmlSerializer(sent), ThroughDataContract(sent)];

        Assert.All(received, read => Assert.Equal((0, 6), (read.Lost.Value, read.Kept.Value)));
    }

    [Fact]
    public async Task A_Blazor_page_takes_a_route_value_only_as_a_string()
    {
        await Assert.ThrowsAsync<InvalidOperationException>(() => Render("typed/ORD-23VSR3Z"));
        Assert.Equal("1000000", await Render("text/ORD-23VSR3Z"));
    }

    [Fact]
    public void Mapperly_gives_zero_unless_it_has_a_method_for_the_id()
    {
        var user = new UserId(Value);

        Assert.Equal(Guid.Empty, UntoldMapper.ToRow(new Holder<UserId>(user)).Id);
        Assert.Equal(default, UntoldMapper.FromText(new Holder<string>($"{user}")).Id);
        Assert.Equal(Value, ToldMapper.ToRow(new Holder<UserId>(user)).Id);
        Assert.Equal(user, ToldMapper.FromText(new Holder<string>($"{user}")).Id);
    }

    [Fact]
    public void NonZero_stops_an_unset_id_at_the_next_border()
    {
        OrgId[] unset =
        [
            ThroughXmlSerializer(new OrgId(5)),
            UntoldMapper.OrgFromText(new Holder<string>("org_5")).Id,
            JsonSerializer.Deserialize<Holder<OrgId>>("{}")!.Id,
        ];

        Assert.All(unset, id =>
        {
            Assert.Contains(nameof(OrgId), Assert.Throws<JsonException>(() => JsonSerializer.Serialize(id)).Message);
            Assert.False(OrgId.TryParse($"{id}", out _));
        });
    }

    [Fact]
    public void Interpolation_and_converters_do_not_call_a_users_ToString()
    {
        var ticket = new TicketId(5);

        Assert.Equal(("ticket 5", "#ticket 5"), (ticket.ToString(), "#" + ticket));
        Assert.Equal(("T5", "\"T5\""), ($"{ticket}", JsonSerializer.Serialize(ticket)));
    }

    private static T ThroughXmlSerializer<T>(T sent)
    {
        var serializer = new XmlSerializer(typeof(T));
        using var xml = new StringWriter();
        serializer.Serialize(xml, sent);
        return (T)serializer.Deserialize(XmlReader.Create(new StringReader(xml.ToString())))!;
    }

    private static T ThroughDataContract<T>(T sent)
    {
        var serializer = new DataContractSerializer(typeof(T));
        using var xml = new MemoryStream();
        serializer.WriteObject(xml, sent);
        xml.Position = 0;
        return (T)serializer.ReadObject(xml)!;
    }

    private static async Task<string> Render(string path)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddRazorComponents();
        await using WebApplication app = builder.Build();
        await using AsyncServiceScope scope = app.Services.CreateAsyncScope();
        var navigation = (IHostEnvironmentNavigationManager)scope.ServiceProvider.GetRequiredService<NavigationManager>();
        navigation.Initialize("http://localhost/", "http://localhost/" + path);

        RenderFragment<Microsoft.AspNetCore.Components.RouteData> found = route => page =>
        {
            page.OpenComponent<RouteView>(0);
            page.AddComponentParameter(1, nameof(RouteView.RouteData), route);
            page.CloseComponent();
        };
        var parameters = new Dictionary<string, object?> { ["AppAssembly"] = typeof(LimitTests).Assembly, ["Found"] = found };
        await using var renderer = new HtmlRenderer(scope.ServiceProvider, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<Router>(ParameterView.FromDictionary(parameters))).ToHtmlString());
    }

    public sealed class Letter
    {
        public TicketId Lost { get; set; }

        [XmlIgnore, IgnoreDataMember]
        public TicketId Kept { get; set; }

        public string KeptText { get => $"{Kept}"; set => Kept = TicketId.Parse(value); }
    }

    [Route("/typed/{Id}")]
    public sealed class TypedPage : ComponentBase
    {
        [Parameter]
        public OrderId Id { get; set; }
    }

    [Route("/text/{Id}")]
    public sealed class TextPage : ComponentBase
    {
        [Parameter]
        public string Id { get; set; } = "";

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, OrderId.Parse(Id).Value);
    }

    private sealed record Holder<T>(T Id);

#pragma warning disable RMG012, RMG020, RMG066 // These are all that tells a user.
    [Mapper]
    private static partial class UntoldMapper
    {
        public static partial Holder<Guid> ToRow(Holder<UserId> source);

        public static partial Holder<UserId> FromText(Holder<string> source);

        public static partial Holder<OrgId> OrgFromText(Holder<string> source);
    }
#pragma warning restore RMG012, RMG020, RMG066

    [Mapper]
    private static partial class ToldMapper
    {
        public static partial Holder<Guid> ToRow(Holder<UserId> source);

        public static partial Holder<UserId> FromText(Holder<string> source);

        private static Guid ValueOf(UserId id) => id.Value;

        private static UserId IdOf(string text) => UserId.Parse(text);
    }
}
