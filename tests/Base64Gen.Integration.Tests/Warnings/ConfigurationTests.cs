namespace Base64Gen.Integration.Tests.Warnings;

public class ConfigurationTests
{
    private const string Warning = "B64G032";
    private const string Get = "return settings.Get<Settings>().One;";
    private const string OneId = "{ public Id One { get; set; } }";
    private const string Resolved = "return services.BuildServiceProvider().GetService<IOptions<Settings>>().Value.One;";

    private static readonly IConfiguration Settings =
        new ConfigurationBuilder().AddInMemoryCollection([new("One", "n7"), new("Many:0", "n7")]).Build();

    [Theory]
    [InlineData(Get)]
    [InlineData("return ((Settings)settings.Get(typeof(Settings))).One;")]
    [InlineData("var bound = new Settings(); settings.Bind(bound); return bound.One;")]
    [InlineData("services.Configure<Settings>(settings);" + Resolved)]
    [InlineData("services.AddOptions<Settings>().Bind(settings);" + Resolved)]
    public Task Each_way_to_bind_loses_the_id(string code) => Check(true, Build($"{Project.Id}; {App(OneId, code)}"));

    [Theory]
    [InlineData(true, "{ public List<Id> Many { get; } = []; internal Id One => Many.FirstOrDefault(); }")]
    [InlineData(true, "(Id? One = null);")]
    [InlineData(false, "{ public string[] Many { get; set; } public Id One => All[0]; public List<Id> All => [.. Many.Select(Id.Parse)]; }")]
    public Task Only_an_id_that_is_bound_counts(bool hasFault, string members) =>
        Check(hasFault, Build($"{Project.Id}; {App(members, Get)}"));

    [Fact]
    public Task A_single_value_is_left_to_reflection() =>
        Check(false, Build($"{Project.Id}; {App(OneId, """_ = settings.GetValue<int>("None"); return settings.GetValue<Id>("One");""")}"));

    [Fact]
    public Task A_project_of_their_own_does_not_help() => Check(true, Build(App(OneId, Get), Build(Project.Id + " : IParsable<Id>;")));

    [Fact]
    public Task Without_the_generator_nothing_is_lost() => Check(false, new Project($"{Project.Id}; {App(OneId, Get)}", []));

    [Fact]
    public async Task A_project_without_ids_is_not_analyzed()
    {
        const string Codec = "[Alphabet(Preset.Base64)] static partial class Token;";

        Assert.Equal(0, await Build($"{Codec} public record struct Id(int Value); {App(OneId, Get)}").Callbacks());
        Assert.NotEqual(0, await Build($"{Project.Id}; {App(OneId, Get)}").Callbacks());
    }

    private static async Task Check(bool hasFault, Project project)
    {
        Assert.Equal(hasFault, $"{project.Run(Settings, new ServiceCollection())}" != "n7");
        await project.AssertWarns(Warning, hasFault);
    }

    private static Project Build(string source, Project? library = null) => new(source, [Project.Binder], library);

    private static string App(string members, string code) => $$"""
        public record Settings {{members}}
        public static class App { public static object Run(IConfiguration settings, IServiceCollection services) { {{code}} } }
        """;
}
