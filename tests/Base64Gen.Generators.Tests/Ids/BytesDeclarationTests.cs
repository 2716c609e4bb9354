namespace Base64Gen.Generators.Tests.Ids;

/// <summary>In each row the place to blame is between [| and |], and a backquote stands for a double quote.</summary>
public class BytesDeclarationTests
{
    private const string Stored = "'X' is stored in each value, but 'C' holds only its bytes; remove it";
    private const string HasList = "'C' has a parameter list, but its bytes and their constructor are generated; remove the list";
    private const string Unpad = "set Padding = PaddingRule.Forbidden in [Alphabet]";
    private const string Spans = "System.ReadOnlySpan<byte> value, System.Span<byte> checksum";

    [Fact]
    public Task Bytes_have_an_alphabet() => AlphabetTest.Refuses(
        "[[|EncodedBytes|](4)] partial struct C { }", "B64G013", "'C' has no symbols; add them, as in [Alphabet(Preset.Base62)]");

    [Theory]
    [InlineData("EncodedBytes(4)] partial struct C { int [|X|]; }", Stored)]
    [InlineData("EncodedBytes(4)] partial struct C { int [|X|] { get; } }", Stored)]
    [InlineData("EncodedBytes(4)] partial struct C { event System.Action [|X|]; }", Stored)]
    [InlineData("[|EncodedBytes|](4)] partial record struct C(int X);", HasList)]
    [InlineData("[|EncodedBytes|](4)] partial struct C(int x) { int X => x; }", HasList)]
    [InlineData("[|EncodedBytes|](4), EncodedId] partial struct C { }", "'C' has both [EncodedBytes] and [EncodedId]; remove one")]
    [InlineData("[|EncodedBytes|](4)] ref partial struct C { }", "'C' is a ref struct, which no converter or collection can hold; remove ref")]
    [InlineData("EncodedBytes(4)] partial struct C { [|C|](System.ReadOnlySpan<byte> b) { } }", "The constructor from ReadOnlySpan<byte> is generated; remove this one")]
    public Task The_storage_is_left_to_the_generator(string rest, string message) =>
        AlphabetTest.Refuses("[Alphabet(Preset.Base16), " + rest, "B64G040", message);

    [Theory]
    [InlineData("Preset.Base16", "[|0|]", "B64G008", "Length must be from 1 to 256, but it is 0")]
    [InlineData("Preset.Base16", "[|257|]", "B64G008", "Length must be from 1 to 256, but it is 257")]
    [InlineData("Preset.Base16", "4, Checksum = `M`, [|ChecksumBytes = 33|]", "B64G008", "ChecksumBytes must be from 1 to 32, but it is 33")]
    [InlineData("Preset.Base16", "4, [|Checksum = `M`|]", "B64G008", "Checksum needs ChecksumBytes, the number of bytes that the method writes")]
    [InlineData("Preset.Base16", "4, [|ChecksumBytes = 2|]", "B64G007", "ChecksumBytes cannot apply: there is no Checksum")]
    [InlineData("Preset.Base64", "4, [|GroupLength = 2|]", "B64G007", $"GroupLength cannot apply: the text of 4 bytes ends in `==`; {Unpad}")]
    [InlineData("Preset.UrlToken", "3, [|CheckSymbols = 1|]", "B64G007", $"CheckSymbols cannot apply: the text of 3 bytes ends in `0`; {Unpad}")]
    [InlineData("Preset.Base64, [|LineLength = 8|]", "3", "B64G007", "LineLength cannot apply: fixed-size bytes have no lines; for groups, use GroupLength")]
    public Task The_options_are_in_range_and_apply(string alphabet, string arguments, string id, string message) => AlphabetTest.Refuses(
        $"[Alphabet({alphabet}), EncodedBytes({arguments})] partial struct C {{ static void M({Spans}) {{ }} }}".Replace('`', '"'),
        id,
        message.Replace('`', '"'));

    [Theory]
    [InlineData("")]
    [InlineData($"void M({Spans}) {{ }}")]
    [InlineData($"static int M({Spans}) => 0;")]
    [InlineData("static void M(byte[] value, System.Span<byte> checksum) { }")]
    public Task The_checksum_is_a_method_that_can_be_called(string member) => AlphabetTest.Refuses(
        $"[Alphabet(Preset.Base16), EncodedBytes(4, [|Checksum = \"M\"|], ChecksumBytes = 1)] partial struct C {{ {member} }}",
        "B64G015",
        "Checksum names \"M\", but the type has no method of that name that can be called as static void M(ReadOnlySpan<byte> value, Span<byte> checksum)");

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "readonly partial struct")]
    [InlineData(LanguageVersion.CSharp10, "partial record struct")]
    [InlineData(LanguageVersion.Preview, "readonly partial record struct")]
    public void A_public_type_with_members_of_its_own_compiles_without_a_warning(LanguageVersion language, string keywords)
    {
        string source = $$"""
            [assembly: System.CLSCompliant(true)]

            /// <summary>A generic type around it.</summary>
            public partial class Outer<T>
            {
                /// <summary>Bytes.</summary>
                [Alphabet(Preset.Base16), EncodedBytes(2, Checksum = nameof(checksum), ChecksumBytes = 1)]
                public {{keywords}} @event
                {
                    internal static readonly @event One = new @event(1);

                    internal @event(byte low) : this(new byte[] { 0, low }) { }

                    internal string ToArray() => "own ";

                    static void checksum({{Spans}}) => checksum[0] = 0xEE;
                }
            }
            """;

        Assert.Equal("own 0001EE", new UserProject(source) { Language = language }.Evaluate("Outer<string>.@event.One.ToArray() + Outer<string>.@event.One"));
    }
}
