using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Base64Gen.Generators.Tests.Harness;

/// <summary>Roslyn's own test of a generator, on one file.</summary>
internal sealed class AlphabetTest : CSharpSourceGeneratorTest<AlphabetGenerator, DefaultVerifier>
{
    public AlphabetTest(string source)
    {
        TestCode = UserProject.Usings + source;
        TestBehaviors = TestBehaviors.SkipSuppressionCheck | TestBehaviors.SkipGeneratedCodeCheck;

        // A set that names no package downloads none.
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(UserProject.Framework);
    }

    /// <summary>The source must give this one error, on the span between <c>[|</c> and <c>|]</c>, and no code.</summary>
    public static async Task Refuses(string markedSource, string id, string message)
    {
        var test = new AlphabetTest(markedSource.Replace("[|", "{|#0:").Replace("|]", "|}"));
        test.ExpectedDiagnostics.Add(DiagnosticResult.CompilerError(id).WithLocation(0).WithMessage(message));
        await test.RunAsync();

        GeneratorRunResult result = new UserProject(markedSource.Replace("[|", "").Replace("|]", "")).Generate().Result;
        Assert.Equal(id, Assert.Single(result.Diagnostics).Id);
        Assert.Empty(result.GeneratedSources);
    }
}
