using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads the attribute into a value that holds nothing of the compilation.</summary>
internal static class DeclarationParser
{
    /// <summary>Gives null where the compiler itself reports the mistake, as for a half-typed attribute.</summary>
    public static Declaration? Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        AttributeData attribute = context.Attributes[0];
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, Name.Length: > 0 } type
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax { ArgumentList.Arguments: var written } syntax
            || syntax.Parent?.Parent != context.TargetNode
            || !IsFirstOfItsKind(attribute, type)
            || attribute.ConstructorArguments is not { Length: 1 } positional
            || written.Count != 1 + attribute.NamedArguments.Length
            || positional.Concat(attribute.NamedArguments.Select(named => named.Value)).Any(value => value.Kind is TypedConstantKind.Error or TypedConstantKind.Array))
        {
            return null;
        }

        Argument Read(string name, TypedConstant value) => new(
            name,
            value.Value,
            Places.Of((written.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name) ?? written[0]).GetLocation()));

        return new Declaration(
            TargetParser.Parse(type, context.SemanticModel.Compilation, context.TargetNode.SyntaxTree),
            Read("symbols", positional[0]),
            new(attribute.NamedArguments.Select(named => Read(named.Key, named.Value))),
            new(TargetChecks.CheckModifiers(type, cancellation)),
            new(TargetChecks.FindClashes(type)));
    }

    /// <summary>A second attribute, on another part of the type, must not make a second file.</summary>
    /// <remarks>Roslyn hands each part the attributes of every part in its file, so the caller checks whose this is.</remarks>
    private static bool IsFirstOfItsKind(AttributeData attribute, INamedTypeSymbol type) =>
        ReferenceEquals(attribute, type.GetAttributes().First(other => SymbolEqualityComparer.Default.Equals(other.AttributeClass, attribute.AttributeClass)));
}
