extern alias generator;

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Tests;

/// <summary>Puts declarations through the real generator and compiler, and loads the result.</summary>
internal static class Compiler
{
    private static readonly string[] Referenced = ["System.Private.CoreLib", "System.Runtime", "System.Memory", "Base64Gen"];

    public static IEnumerable<Type> TypesOf(IEnumerable<string> declarations)
    {
        SyntaxTree source = CSharpSyntaxTree.ParseText(string.Join('\n', declarations.Prepend("using Base64Gen;")));
        IEnumerable<MetadataReference> references = Referenced.Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release);
        Compilation input = CSharpCompilation.Create("Random", [source], references, options);
        CSharpGeneratorDriver.Create(new generator::Base64Gen.Generators.AlphabetGenerator())
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var problems);
        Assert.Empty(problems);

        using var image = new MemoryStream();
        Assert.DoesNotContain(output.Emit(image).Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray()).ExportedTypes;
    }
}
