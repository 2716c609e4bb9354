using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Api.Tests.Docs;

/// <summary>Holds the library's source to the floors of docs/architecture.md. Its assembly would not show the use of a constant.</summary>
public class FloorTests
{
    /// <summary>The folders and the top-level files of each floor, from the ground up. Any other top-level file is on the top floor.</summary>
    private static readonly string[][] Floors =
    [
        ["Contract", "Ciphers", "Polyfills.cs", "CheckScheme.cs", "ScrambleKey.cs", "DecodeErrorKind.cs", "Packing.cs", "PaddingRule.cs", "Preset.cs"],
        ["Kernels"],
        ["Errors", "Buffers", "DecodeError.cs", "DecodeException.cs"],
        ["Values", "Ids"],
        ["Codec", "Streaming", "ICodec.cs"],
        ["EntryPoints"],
        ["DataUris", "Formats", "IdInfo", "Json"],
    ];

    [Theory]
    [InlineData("NET", "NET8_0_OR_GREATER", "NET10_0_OR_GREATER")]
    [InlineData("NETSTANDARD", "NETSTANDARD2_0")]
    public void No_floor_names_a_type_of_a_floor_above_it(params string[] symbols)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: symbols);
        SyntaxTree[] files =
        [
            .. SnippetTests.SourceFiles("src/Base64Gen")
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, PathInLibrary(path))),
        ];
        Compilation library = CSharpCompilation.Create("Library", files, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);

        string[] upwardUses = [.. files.SelectMany(file => UpwardUses(library, file))];
        Assert.True(upwardUses.Length == 0, string.Join("\n", upwardUses));
    }

    private static IEnumerable<string> UpwardUses(Compilation library, SyntaxTree file)
    {
        SemanticModel model = library.GetSemanticModel(file);
        foreach (SimpleNameSyntax name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            // Binding is slow, so only a name that some type above has is bound.
            if (!library.GetSymbolsWithName(name.Identifier.ValueText, SymbolFilter.Type).Any(type => IsAbove(type, file)))
                continue;

            SymbolInfo meaning = model.GetSymbolInfo(name);
            if ((meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault()) is INamedTypeSymbol used && IsAbove(used, file))
                yield return $"{name.GetLocation().GetLineSpan()} names {used}";
        }
    }

    private static bool IsAbove(ISymbol type, SyntaxTree file) =>
        type.DeclaringSyntaxReferences.Any(part => FloorOf(part.SyntaxTree) > FloorOf(file));

    private static int FloorOf(SyntaxTree file)
    {
        string[] path = file.FilePath.Split('/');
        int floor = Array.FindIndex(Floors, names => names.Contains(path[0]));
        Assert.True(floor >= 0 || path.Length == 1, $"The folder {path[0]} is on no floor.");
        return floor >= 0 ? floor : Floors.Length - 1;
    }

    private static string PathInLibrary(string path) => path.Replace('\\', '/').Split("src/Base64Gen/")[^1];
}
