using Base64Gen.Generators.Emit;
using Base64Gen.Generators.Model;
using Base64Gen.Generators.Parsing;
using Base64Gen.Generators.Planning;
using Base64Gen.Generators.Validation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators;

/// <summary>Generates a codec in each type that has an <c>[Alphabet]</c> attribute.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class AlphabetGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Verdict> verdicts = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                DeclarationParser.Attribute,
                static (node, _) => node is TypeDeclarationSyntax,
                DeclarationParser.Parse)
            .Where(static declaration => declaration is not null)
            .WithTrackingName("Parsing")
            .Select(static (declaration, _) => Validator.Validate(declaration!))
            .WithTrackingName("Validation");

        IncrementalValuesProvider<Plan> plans = verdicts
            .Select(static (verdict, _) => verdict.Codec)
            .Where(static codec => codec is not null)
            .Select(static (codec, _) => Planner.Plan(codec!))
            .WithTrackingName("Planning");

        context.RegisterSourceOutput(
            plans,
            static (output, plan) => output.AddSource(FileNames.HintName(plan.Codec.Target), CodecEmitter.Emit(plan)));

        // Only a declaration with a problem waits on the compilation, which gives its diagnostic a syntax tree.
        context.RegisterSourceOutput(
            verdicts.SelectMany(static (verdict, _) => verdict.Problems).Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(Diagnostics.Create(pair.Left, pair.Right)));
    }
}
