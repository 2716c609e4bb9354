extern alias generator;

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Tests;

/// <summary>Declarations that nobody wrote, through the real generator and compiler, against the reference.</summary>
public class RandomDeclarationTests
{
    private static readonly string[] Referenced = ["System.Private.CoreLib", "System.Runtime", "System.Memory", "Base64Gen"];

    [Fact]
    public void Random_declarations_agree_with_the_reference()
    {
        var random = new Random(11);
        foreach (Specimen specimen in Compile(Enumerable.Range(0, Cases.IsSampled ? 30 : 90).Select(_ => RandomDeclaration.Next(random))))
            LawTests.AgreesWithReference(specimen, cases: 40);
    }

    /// <summary>Each radix has its own constants, and all ones make the encoder's estimates fall shortest.</summary>
    [Fact]
    public void Every_radix_converts_its_extremes()
    {
        IEnumerable<int> radixes = Cases.IsSampled ? [2, 13, 38, 78, 79, 95] : Enumerable.Range(2, 94);
        foreach (Specimen specimen in Compile(radixes.Select(radix => RandomDeclaration.Literal(RandomDeclaration.Printable[..radix]) + ", Packing = Packing.Number")))
        {
            foreach (int length in Enumerable.Range(1, 30).Concat([100, 384, 385]))
            {
                string highest = new((char)specimen.Codec.Alphabet.Symbols[specimen.Codec.Alphabet.Radix - 1], length), next = "!" + new string(' ', length);
                byte[][] extremes = [[.. Enumerable.Repeat(byte.MaxValue, length)], Specimen.RandomBytes(length), specimen.Reference.Decode(highest).Data, specimen.Reference.Decode(next).Data];
                Array.ForEach(extremes, specimen.CheckEncoding);
                specimen.CheckDecoding(highest);
            }
        }
    }

    private static IEnumerable<Specimen> Compile(IEnumerable<string> declarations)
    {
        string source = "using Base64Gen;\n" + string.Concat(declarations.Select((arguments, index) => $"[Alphabet({arguments})] public static partial class Random{index} {{ }}\n"));
        IEnumerable<MetadataReference> references = Referenced.Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location));
        Compilation input = CSharpCompilation.Create("Random", [CSharpSyntaxTree.ParseText(source)], references, new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        CSharpGeneratorDriver.Create(new generator::Base64Gen.Generators.AlphabetGenerator()).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var problems);
        Assert.Empty(problems);

        using var image = new MemoryStream();
        Assert.DoesNotContain(output.Emit(image).Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray()).ExportedTypes.Select(type => new Specimen(type));
    }
}
