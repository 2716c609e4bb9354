namespace Base64Gen.Generators.Tests;

/// <summary>To rewrite the files in Snapshots, run these with <c>BASE64GEN_UPDATE_SNAPSHOTS=1</c>, then read the diff.</summary>
public class SnapshotTests
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat.MinimallyQualifiedFormat
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeAccessibility | SymbolDisplayMemberOptions.IncludeModifiers);

    [Theory]
    [InlineData("Base64Url", "namespace App; [Alphabet(Preset.Base64Url)] static partial class Token { }")]
    [InlineData("GenericNumber", "partial class Entity<T> { [Alphabet(Preset.Base58)] readonly partial struct Id { } }")]
    [InlineData("Id", "[Alphabet(\"01234567\"), EncodedId(Prefix = \"o\")] partial struct Id(long value) { long Value => value; }")]
    [InlineData("Bytes", "[Alphabet(\"01234567\", PaddingChar = '='), EncodedBytes(16)] readonly partial record struct Tag;")]
    [InlineData("Code", "[Alphabet(\"0123456789\"), RandomCode(8, GroupLength = 4)] static partial class Pin { }")]
    public async Task The_whole_file_is_as_reviewed(string name, string source)
    {
        GeneratedSourceResult file = new UserProject(source).Generate().Result.GeneratedSources.Single();
        var test = new AlphabetTest(source);
        test.TestState.GeneratedSources.Add((typeof(AlphabetGenerator), file.HintName, Repository.Snapshot(name, file.SourceText.ToString())));

        await test.RunAsync();
    }

    [Fact]
    public void The_opening_comment_gives_each_presets_rules_and_strategy()
    {
        static IEnumerable<string> Comment(Preset preset) => UserProject.Declaring($"Preset.{preset}").Generate().Source.Split('\n').Skip(3).TakeWhile(line => line != "");
        string comments = string.Join("\n", Enum.GetValues<Preset>().Select(preset => $"{preset}\n{string.Join("\n", Comment(preset))}\n"));

        Assert.Equal(Repository.Snapshot("PresetComments", comments), comments);
    }

    /// <summary>Users' code names these members and parameters, so lines may be added to the snapshot and never changed.</summary>
    [Fact]
    public void The_public_surface_is_as_promised()
    {
        string surface = string.Concat(Surface("Preset.Base64").Select(line => line + "\n"));

        Assert.Equal(Repository.Snapshot("PublicSurface", surface), surface);
    }

    [Fact]
    public void The_packings_share_one_surface_but_for_the_exact_length()
    {
        Assert.Equal(Surface("Preset.Base64"), Surface("Preset.Base45"));
        Assert.Equal(Surface("Preset.Base64").Where(line => !line.Contains(" GetEncodedLength(")), Surface("Preset.Base58"));
    }

    private static string[] Surface(string arguments)
    {
        INamedTypeSymbol type = new UserProject($"[Alphabet({arguments})] partial struct C {{ }}").Generate().Output.GetTypeByMetadataName("C");
        return
        [
            .. type.Interfaces.Select(each => "implements " + each),
            .. type.GetMembers()
                .Where(member => member.DeclaredAccessibility != Accessibility.Private && member.CanBeReferencedByName)
                .Select(member => member.ToDisplayString(Signature))
                .Order(StringComparer.Ordinal),
        ];
    }
}
