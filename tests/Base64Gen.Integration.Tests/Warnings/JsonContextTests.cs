namespace Base64Gen.Integration.Tests.Warnings;

public class JsonContextTests
{
    private const string Warning = "B64G030";
    private const string Listed = "[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]";
    private const string Direct = "JsonSerializer.Serialize(new Box(), Context.Default.Box)";
    private const string AsResolver =
        "JsonSerializer.Serialize(new Box(), new JsonSerializerOptions { TypeInfoResolver = Context.Default })";
    private const string OneId = "public Id Id { get; } = new(7);";

    [Theory]
    [InlineData(true, OneId)]
    [InlineData(true, "public Dictionary<string, List<Id?[]>> Ids { get; } = new() { [\"a\"] = [[new(7)]] };")]
    [InlineData(true, "[JsonInclude] public Id Id = new(7);")]
    [InlineData(true, "[JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] " + OneId)]
    [InlineData(true, "public A Any { get; } = new B(new(7)); [JsonDerivedType(typeof(B))] public record A; public record B(Id Id) : A;")]
    [InlineData(false, "public Box Next { get; set; } public Id Field = new(7); Id Hidden => Field;")]
    [InlineData(false, "[JsonIgnore] " + OneId)]
    [InlineData(false, "[JsonConverter(typeof(EncodedIdJsonConverter<Id>))] " + OneId)]
    public Task Only_an_id_that_is_written_counts(bool hasFault, string members) =>
        Check(hasFault, Build($"{Project.Id}; {Context("", members)} {App(Direct)}"));

    [Theory]
    [InlineData(false, Listed)]
    [InlineData(false, "[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter<Id>)])]")]
    [InlineData(true, "[JsonSourceGenerationOptions(Converters = [typeof(JsonStringEnumConverter)])]")]
    public Task A_listed_converter_cures_it_if_it_takes_the_id(bool hasFault, string attribute) =>
        Check(hasFault, Build($"{Project.Id}; {Context(attribute)} {App(Direct)}"));

    [Fact]
    public Task An_attribute_on_the_id_cures_it() =>
        Check(false, Build($"[JsonConverter(typeof(EncodedIdJsonConverter<Id>))] {Project.Id}; {Context("")} {App(Direct)}"));

    [Fact]
    public async Task Bytes_count_as_an_id()
    {
        const string Tag = "[Alphabet(Preset.Base16), EncodedBytes(2)] public readonly partial struct Tag;";
        Project project = Build($"{Tag} {Context("", "public Tag Tag { get; set; }")} {App(Direct)}");

        Assert.Equal("""{"Tag":{}}""", project.Run());
        await project.AssertWarns(Warning, hasFault: true);
    }

    [Fact]
    public Task Ids_in_a_project_of_their_own_need_nothing() => Check(false, Build(Context("") + App(AsResolver), Build(Project.Id + ";")));

    [Theory]
    [InlineData(true, "", "new JsonSerializerOptions { TypeInfoResolver = Context.Default }")]
    [InlineData(true, Listed, "new JsonSerializerOptions { TypeInfoResolverChain = { Context.Default } }")]
    [InlineData(true, Listed, "new Context(new JsonSerializerOptions()).Options")]
    [InlineData(false, "", "new JsonSerializerOptions { TypeInfoResolver = Context.Default, Converters = { new EncodedIdJsonConverter() } }")]
    [InlineData(false, Listed, "new JsonSerializerOptions(Context.Default.Options) { TypeInfoResolver = Context.Default }")]
    public Task Other_options_need_the_converter_themselves(bool hasFault, string attribute, string options) =>
        Check(hasFault, Build($"{Project.Id}; {Context(attribute)} {App($"JsonSerializer.Serialize(new Box(), {options})")}"));

    [Theory]
    [InlineData(true, AsResolver)]
    [InlineData(false, Direct)]
    public Task So_they_do_for_the_context_of_a_library(bool hasFault, string call) =>
        Check(hasFault, Build(App(call), Build($"{Project.Id}; {Context(Listed)}")));

    [Theory]
    [InlineData(Direct, "Context", "add " + Listed + " to the context")]
    [InlineData(AsResolver, "Context.Default", "options.Converters.Add(new EncodedIdJsonConverter());")]
    public async Task The_warning_gives_the_line_to_add(string call, string place, string line)
    {
        var warning = Assert.Single(await Build($"{Project.Id}; {Context("")} {App(call)}").Warnings());

        Assert.Contains(line, warning.GetMessage(null));
        Assert.Contains("'Id'", warning.GetMessage(null));
        Assert.Equal(place, warning.Location.SourceTree!.GetText().ToString(warning.Location.SourceSpan));
    }

    private static async Task Check(bool hasFault, Project project)
    {
        Assert.Equal(hasFault, ((string)project.Run()!).Contains("""{"Value":7}"""));
        await project.AssertWarns(Warning, hasFault);
    }

    private static Project Build(string source, Project? library = null) => new(source, [Project.Json], library);

    private static string Context(string attribute, string members = OneId) => $$"""
        public class Box { {{members}} }
        {{attribute}} [JsonSerializable(typeof(Box))] public partial class Context : JsonSerializerContext;
        """;

    private static string App(string call) => $$"""public static class App { public static string Run() => {{call}}; }""";
}
