// snippet: testing-assembly
using Base64Gen.Testing;
using Xunit;

public class LawTests
{
    [Fact]
    public void Declarations_obey_their_laws() => DeclarationLaws.Check(typeof(UserId).Assembly);
}
// end snippet
