namespace Base64Gen.Generators.Tests.Frozen;

/// <summary>Today's generator, with the library of an earlier release in reach. See README.md in this folder.</summary>
public class OlderLibraryTests
{
    private const string Ids = """
        [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")] partial record struct UserId(System.Guid Value);
        [Alphabet(Preset.Base62), EncodedId] partial record struct Generic<T>(System.Guid Value);
        [Alphabet(Preset.Base62), EncodedId] partial struct Checking(int value) { int Value { get; } = System.Math.Abs(value); }
        [Alphabet(Preset.Base62), EncodedId] partial record struct Parsing(long Value) { public static Parsing Parse(string text) => new(1); }
        [Alphabet(Preset.Base62), EncodedId] partial record struct Trying(long Value) { static bool TryParse(string text, out Trying id) => throw null; }
        [Alphabet(Preset.Base36), RandomCode(8, GroupLength = 4, CheckSymbols = 1)] static partial class Code { }
        """;

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    public void Every_preset_and_strategy_compiles(string version)
    {
        MetadataReference release = Release(version);
        INamedTypeSymbol presets = new UserProject { Release = release }.Compile().GetTypeByMetadataName("Base64Gen.Preset");
        int[] radixes = [10, 16, 32, 45, 58, 64, 85];
        int[] blockSizes = [1, 2, 4, 8, 16, 32, 64];
        string[] alphabets =
        [
            .. presets.GetMembers().OfType<IFieldSymbol>().Where(field => field.IsConst).Select(field => "Preset." + field.Name),
            .. radixes.Select(radix => $"{Symbols(radix)}, Packing = Packing.Number"),
            .. radixes.SelectMany(radix => blockSizes.Select(bytes => $"{Symbols(radix)}, Packing = Packing.Blocks, BlockBytes = {bytes}")),
        ];
        string source = string.Concat(alphabets.Select((alphabet, index) => $"[Alphabet({alphabet})] partial class C{index} {{ }}\n"));

        AssertCompiles(new UserProject(source) { Release = release }, alphabets.Length);
    }

    [Fact]
    public void Ids_and_codes_compile() => AssertCompiles(new UserProject(Ids) { Release = Release("1.1.0") }, types: 6);

    [Theory]
    [InlineData("1.0.0", false)]
    [InlineData("1.1.0", true)]
    public void A_strategy_is_used_where_the_library_has_it(string version, bool isUsed)
    {
        string source = (UserProject.Declaring("Preset.Base58") with { Release = Release(version) }).Generate().Source;

        Assert.Equal((isUsed, isUsed), (source.Contains("HasPlaceValues"), source.Contains("// place values")));
    }

    [Fact]
    public void The_number_of_a_later_preset_is_refused()
    {
        UserProject project = UserProject.Declaring($"(Preset){(int)Preset.Z85}") with { Release = Release("1.0.0") };

        Assert.Equal("B64G008", Assert.Single(project.Generate().Result.Diagnostics).Id);
    }

    private static void AssertCompiles(UserProject project, int types)
    {
        Generation generation = project.Generate();

        Assert.Equal(types, generation.Result.GeneratedSources.Length);
        Assert.Equal("", string.Join("\n", generation.Output.GetDiagnostics().Where(each => each.Severity >= DiagnosticSeverity.Warning)));
    }

    private static string Symbols(int radix) =>
        SymbolDisplay.FormatLiteral(string.Concat(Enumerable.Range('!', radix).Select(code => (char)code)), quote: true);

    private static CompilationReference Release(string version) => CSharpCompilation.Create(
        "Base64Gen",
        [CSharpSyntaxTree.ParseText(Repository.Read($"tests/Base64Gen.Generators.Tests/Frozen/Releases/{version}.txt"))],
        UserProject.Framework[..^1],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).ToMetadataReference();
}
