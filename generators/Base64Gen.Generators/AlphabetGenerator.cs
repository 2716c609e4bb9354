using Base64Gen.Generators.Emit;
using Base64Gen.Generators.Model;
using Base64Gen.Generators.Parsing;
using Base64Gen.Generators.Planning;
using Base64Gen.Generators.Validation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators;

/// <summary>Generates a codec, an id, fixed-size bytes or a random code in each type that has an <c>[Alphabet]</c> attribute.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class AlphabetGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Verdict> verdicts = TypesWith(context, AttributeNames.Alphabet, DeclarationParser.Parse)
            .WithTrackingName("Parsing")
            .Select(static (declaration, _) => Validator.Validate(declaration))
            .WithTrackingName("Validation");

        IncrementalValuesProvider<Plan> plans = verdicts
            .Select(static (verdict, _) => verdict.Codec)
            .Where(static codec => codec is not null)
            .Select(static (codec, _) => Planner.Plan(codec!))
            .WithTrackingName("Planning");

        context.RegisterSourceOutput(
            plans,
            static (output, plan) => output.AddSource(GeneratedNames.HintName(plan.Codec.Target), TypeEmitter.Emit(plan)));

        Report(context, verdicts.SelectMany(static (verdict, _) => verdict.Problems));
        Report(context, TypesWith(context, AttributeNames.EncodedId, LayoutParser.FindMissingAlphabet));
        Report(context, TypesWith(context, AttributeNames.EncodedBytes, LayoutParser.FindMissingAlphabet));
        Report(context, TypesWith(context, AttributeNames.RandomCode, LayoutParser.FindMissingAlphabet));
    }

    private static IncrementalValuesProvider<T> TypesWith<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, T?> parse)
        where T : class =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(attribute, static (node, _) => node is TypeDeclarationSyntax, parse)
            .Where(static parsed => parsed is not null)!;

    /// <summary>A diagnostic needs the compilation's syntax tree. Only problems wait for that, so valid types stay cached.</summary>
    private static void Report(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Problem> problems) =>
        context.RegisterSourceOutput(
            problems.Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(Diagnostics.Create(pair.Left, pair.Right)));
}
