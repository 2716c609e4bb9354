using Base64Gen.Testing;
using Xunit;

public class ExampleTests
{
    // snippet: testing-theory
    public static TheoryData<Type> Declared => [.. DeclarationLaws.TypesIn(typeof(UserId).Assembly)];

    [Theory]
    [MemberData(nameof(Declared))]
    public void A_declaration_obeys_its_laws(Type type) => DeclarationLaws.Check(type, seed: 1);
    // end snippet

    // snippet: testing-against
    [Fact]
    public void Tokens_are_as_before() => CodecLaws.CheckAgainst(Token.Instance, Legacy.Encode, Legacy.Decode);

    [Fact]
    public void File_ids_are_as_before() =>
        DeclarationLaws.CheckAgainst<FileId, Guid>(guid => Legacy.Encode(guid.ToByteArray()));
    // end snippet

    // snippet: testing-samples
    [Fact]
    public void Stored_user_ids_stay_readable() => Assert.Equal(
        """
        [00000000-0000-0000-0000-000000000001] [user_00000000000000000000000001]
        [af5570f5-a181-0b7a-f78c-af4bc70a660f] [user_5fanrfb8c11dxff35f9f3gmsgf]
        [408a4ede-994d-fc9c-1972-c2ffef28ea7e] [user_20h97dx6adzje1jwp2zzqjhtky]
        [cbbc4875-0deb-b853-5093-b3deaf88ac7f] [user_6bqh47a3fbq19n14xkvtqrhb3z]
        """,
        DeclarationLaws.Samples(typeof(UserId)),
        ignoreLineEndingDifferences: true);
    // end snippet
}
