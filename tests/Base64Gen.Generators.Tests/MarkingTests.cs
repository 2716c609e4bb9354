using System.Xml.Linq;

namespace Base64Gen.Generators.Tests;

/// <summary>What coverage tools and editors see of generated members.</summary>
public class MarkingTests
{
    private static readonly INamedTypeSymbol Type =
        new UserProject("[Alphabet(Preset.Base64)] static partial class C { static void Own() { } }").Generate().Output.GetTypeByMetadataName("C");

    private static IEnumerable<ISymbol> Generated =>
        Type.GetMembers().Where(member => member.CanBeReferencedByName && member.Name != "Own");

    [Fact]
    public void Each_generated_member_is_marked_and_the_users_code_is_not()
    {
        Assert.NotEmpty(Generated);
        Assert.All(Generated, member => Assert.Equal(["GeneratedCodeAttribute", "ExcludeFromCodeCoverageAttribute"], AttributesOf(member)));
        Assert.Equal(["AlphabetAttribute"], AttributesOf(Type));
        Assert.Empty(AttributesOf(Type.GetMembers("Own").Single()));
    }

    [Fact]
    public void Each_parameter_is_documented() =>
        Assert.All(Generated.OfType<IMethodSymbol>(), method => Assert.Equal(
            method.Parameters.Select(parameter => parameter.Name),
            Docs(method).Elements("param").Select(element => (string)element.Attribute("name"))));

    [Fact]
    public void A_method_that_throws_says_what()
    {
        IMethodSymbol decode = Type.GetMembers("DecodeGuid").OfType<IMethodSymbol>().Single(method => method.Parameters[0].Type.Name == "String");

        Assert.Equal(
            ["T:System.ArgumentNullException", "T:Base64Gen.DecodeException"],
            Docs(decode).Elements("exception").Select(element => (string)element.Attribute("cref")));
    }

    private static IEnumerable<string> AttributesOf(ISymbol symbol) => symbol.GetAttributes().Select(attribute => attribute.AttributeClass.Name);

    private static XElement Docs(ISymbol symbol) => XElement.Parse(symbol.GetDocumentationCommentXml());
}
