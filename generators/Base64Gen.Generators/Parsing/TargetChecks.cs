using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>Finds what keeps a type from taking the generated members. These checks need its symbols.</summary>
internal static class TargetChecks
{
    private static readonly ILookup<string, Member> Methods = Members.For(hasExactLength: true).ToLookup(member => member.Name);

    public static IEnumerable<Problem> CheckModifiers(INamedTypeSymbol type, CancellationToken cancellation) =>
        TargetParser.SelfAndParents(type).SelectMany(each => CheckParts(each, cancellation));

    public static IEnumerable<Clash> FindClashes(INamedTypeSymbol type) =>
        type.GetMembers().Concat(type.TypeParameters).Append(type).Where(Clashes).Select(symbol => new Clash(symbol.Name, Places.Of(symbol.Locations[0])));

    private static IEnumerable<Problem> CheckParts(INamedTypeSymbol type, CancellationToken cancellation)
    {
        foreach (TypeDeclarationSyntax part in type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>())
        {
            Place name = Places.Of(part.Identifier.GetLocation());
            if (part.Modifiers.Any(modifier => modifier.Text == "file"))
                yield return Problem.At(name, ProblemKind.FileLocal, $"'{type.Name}' is file-local, so a generated file cannot add to it; make it internal");
            else if (!part.Modifiers.Any(SyntaxKind.PartialKeyword))
                yield return Problem.At(name, ProblemKind.NotPartial, $"'{type.Name}' must be partial, so that the codec can be generated in it");
        }
    }

    /// <summary>An overload with other parameters is no clash.</summary>
    private static bool Clashes(ISymbol symbol) =>
        symbol.Name is Members.Instance or Members.Constants
        || Methods[symbol.Name].Any(member => symbol is not IMethodSymbol method || HasSignature(method, member));

    private static bool HasSignature(IMethodSymbol method, Member member) =>
        method.Arity == 0
        && method.Parameters
            .Select(parameter => (parameter.RefKind == RefKind.None ? "" : "out ") + parameter.Type.ToDisplayString().TrimEnd(parameter.Type.IsValueType ? ' ' : '?'))
            .SequenceEqual(member.Parameters.Select(parameter => parameter.Type.TrimEnd('?')));
}
