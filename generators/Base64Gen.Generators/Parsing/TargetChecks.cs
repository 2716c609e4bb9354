using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>Finds the modifiers that keep a type from taking generated members. These checks need its syntax.</summary>
internal static class TargetChecks
{
    public static IEnumerable<Problem> CheckModifiers(INamedTypeSymbol type, CancellationToken cancellation) =>
        TargetParser.SelfAndParents(type).SelectMany(each => CheckParts(each, cancellation));

    private static IEnumerable<Problem> CheckParts(INamedTypeSymbol type, CancellationToken cancellation)
    {
        IEnumerable<SyntaxNode> parts = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation));
        foreach (TypeDeclarationSyntax part in parts.OfType<TypeDeclarationSyntax>())
        {
            if (CheckPart(part, type.Name) is { } problem)
                yield return problem;
        }
    }

    private static Problem? CheckPart(TypeDeclarationSyntax part, string name)
    {
        Place place = Places.Of(part.Identifier.GetLocation());

        // Roslyn 4.3 has no SyntaxKind for this keyword.
        if (part.Modifiers.Any(modifier => modifier.Text == "file"))
            return ProblemKind.FileLocal.At(place, $"'{name}' is file-local, so a generated file cannot add to it; make it internal");
        if (!part.Modifiers.Any(SyntaxKind.PartialKeyword))
            return ProblemKind.NotPartial.At(place, $"'{name}' must be partial, so that the codec can be generated in it");
        return null;
    }
}
