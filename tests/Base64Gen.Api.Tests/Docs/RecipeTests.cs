using System.Text.RegularExpressions;

namespace Base64Gen.Api.Tests.Docs;

/// <summary>
/// Each C# block of these pages is a whole program. It must build without a warning, and print what the comments after its
/// <c>Console.WriteLine</c> calls say; a comment that ends in dots gives the start of the line.
/// A block that is marked as a snippet needs a server, and is tested where it is compiled.
/// </summary>
[CollectionDefinition(nameof(RecipeTests), DisableParallelization = true)]
[Collection(nameof(RecipeTests))]
public partial class RecipeTests
{
    private static readonly string[] Pages = ["README.md", "docs/recipes.md", "docs/api.md", "docs/formats.md"];

    /// <summary>Statements that run after a block, by its heading. The framework is the judge where it can be.</summary>
    private static readonly Dictionary<string, string> Checks = new()
    {
        ["A token for a URL"] = "Xunit.Assert.Equal(token, Uri.EscapeDataString(token));",
        ["A large file"] = """
            Xunit.Assert.Equal(Convert.ToBase64String(File.ReadAllBytes("sample.bin")), File.ReadAllText("sample.txt"));
            """,
        ["MIME and PEM"] = """
            Xunit.Assert.Equal(Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks), body);
            Xunit.Assert.Equal(PemEncoding.WriteString("PUBLIC KEY", bytes), pem);
            """,
        ["An authenticator secret as typed"] = """Xunit.Assert.Equal("12345678901234567890"u8.ToArray(), key);""",
        ["Verify an RS256 signature with a JWK"] = """
            byte[] withZero = [0, .. key.ExportParameters(false).Modulus!];
            Xunit.Assert.True(HasValidSignature(token, System.Buffers.Text.Base64Url.EncodeToString(withZero), "AQAB"));
            """,
        ["A pipe"] = """
            var narrow = new Pipe(new PipeOptions(pauseWriterThreshold: 1, resumeWriterThreshold: 1));
            var again = new MemoryStream();
            Task loop = EncodeAsync(narrow.Reader, PipeWriter.Create(again));
            foreach (byte[] part in "hello wo"u8.ToArray().Chunk(1))
                await narrow.Writer.WriteAsync(part).AsTask().WaitAsync(TimeSpan.FromMinutes(1));
            await narrow.Writer.CompleteAsync();
            await loop;
            Xunit.Assert.Equal(Convert.ToBase64String("hello wo"u8), Encoding.UTF8.GetString(again.ToArray()));
            """,
        ["A multibase text"] = """
            // The mixed-case vectors of the multibase specification.
            string[] vectors =
            [
                "f68656c6c6f20776F726C64", "F68656c6c6f20776F726C64", "bnbswy3dpeB3W64TMMQ", "Bnbswy3dpeB3W64TMMQ",
                "kfUvrsIvVnfRbjWaJo", "KfUVrSIVVnFRbJWAJo",
            ];
            Xunit.Assert.All(vectors, vector => Xunit.Assert.Equal("hello world"u8.ToArray(), Decode(vector)));
            """,
        ["Ciphertext in letters and digits only"] = """
            Xunit.Assert.Matches("^[0-9A-Za-z]+$", text);
            Xunit.Assert.Equal(43, Alphanumeric.GetEncodedLength(32));
            """,
    };

    private static readonly ILookup<string, string> Blocks = Pages
        .SelectMany(page => Section().Matches(SnippetTests.Read(page)))
        .SelectMany(section => Block().Matches(section.Value).Select(block => (section.Groups["heading"].Value, block)))
        .ToLookup(found => found.Value, found => found.block.Groups["code"].Value);

    public static TheoryData<string> Headings => [.. Blocks.Select(section => section.Key)];

    [Theory]
    [MemberData(nameof(Headings))]
    public void A_block_runs_as_pasted_and_prints_what_it_says(string heading) => Assert.All(Blocks[heading], code =>
    {
        string[] promised = [.. Promise().Matches(code).Select(promise => promise.Groups["line"].Value)];
        string[] printed = PastedProgram.Run(code, Checks.GetValueOrDefault(heading) + FailingPaths.ByHeading.GetValueOrDefault(heading));
        Assert.NotEmpty(promised);
        Assert.Equal(promised.Length, printed.Length);
        foreach ((string promise, string line) in promised.Zip(printed))
        {
            if (promise.EndsWith("...", StringComparison.Ordinal))
                Assert.StartsWith(promise[..^3], line);
            else
                Assert.Equal(promise, line);
        }
    });

    [Fact]
    public void The_pipe_recipe_as_a_decoder_gives_bad_texts_exception_to_both_ends()
    {
        string code = Blocks["A pipe"].Single()
            .Replace("EncodeToUtf8", "DecodeFromUtf8")
            .Replace("\"hell\"", "\"Zm9\"")
            .Replace("\"o wo\"", "\"vYg==\"");
        Assert.Equal(["foob"], PastedProgram.Run(code, FailingPaths.OfDecodingPipe));
    }

    [Fact]
    public void Every_recipe_has_its_failing_path_tried()
    {
        MatchCollection sections = Section().Matches(SnippetTests.Read("docs/recipes.md"));
        IEnumerable<string> headings = sections.Select(section => section.Groups["heading"].Value);
        Assert.Equal(headings.Where(Blocks.Contains).Order(), FailingPaths.ByHeading.Keys.Order());
    }

    [Fact]
    public void No_block_and_no_check_is_left_out()
    {
        int unmarked = Pages.Sum(page => Regex.Count(SnippetTests.Read(page), "(?<!-->\n)```c"));
        Assert.Equal(unmarked, Blocks.Sum(section => section.Count()));
        Assert.All(Checks.Keys, heading => Assert.NotEmpty(Blocks[heading]));
    }

    [Fact]
    public void The_surprises_that_the_recipes_warn_of_are_real()
    {
        const string Ulid = "01ARZ3NDEKTSV4RRFFQ69G5FAW";
        Assert.NotEqual("01563E3AB5D3D6764C61EFB99302BD5C", Convert.ToHexString(Codecs.Base32Crockford.DecodeFromChars(Ulid)));
        Assert.True(Codecs.Base64Lenient.IsValid("-----BEGIN CERTIFICATE-----\nZm9v\n-----END CERTIFICATE-----"));
        Assert.NotEqual(DataUri.Parse("data:;base64,Zm+v").Data, DataUri.Parse("data:;base64,Zm v").Data);
    }

    [GeneratedRegex(@"^#+ (?<heading>[^\n]+)\n.*?(?=^#+ |\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"(?<!-->\n)^```csharp\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"Console\.WriteLine\(.*\);( +|\n)// (?<line>.*)")]
    private static partial Regex Promise();
}
