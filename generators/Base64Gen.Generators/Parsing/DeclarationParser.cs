using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads the attribute into a value that holds nothing of the compilation.</summary>
internal static class DeclarationParser
{
    public const string Attribute = "Base64Gen.AlphabetAttribute";

    /// <summary>Gives null where the compiler itself reports the mistake, as for a half-typed attribute.</summary>
    public static Declaration? Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, Name.Length: > 0 } type)
            return null;

        AttributeData attribute = context.Attributes[0];
        if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax { ArgumentList: { } written } syntax)
            return null;
        if (syntax.Parent?.Parent != context.TargetNode || !IsFirstOfItsKind(attribute, type) || !IsWhollyBound(attribute, written))
            return null;

        Compilation compilation = context.SemanticModel.Compilation;
        return new Declaration(
            TargetParser.Parse(type, compilation, context.TargetNode.SyntaxTree),
            ReadArgument("symbols", attribute.ConstructorArguments[0], written),
            new(attribute.NamedArguments.Select(named => ReadArgument(named.Key, named.Value, written))),
            new(TargetChecks.CheckModifiers(type, cancellation)),
            new(MemberParser.Parse(type, compilation)));
    }

    /// <summary>A second attribute, on another part of the type, must not make a second file.</summary>
    /// <remarks>Roslyn hands each part the attributes of every part in its file, so the caller checks whose this is.</remarks>
    private static bool IsFirstOfItsKind(AttributeData attribute, INamedTypeSymbol type)
    {
        bool IsSameKind(AttributeData other) => SymbolEqualityComparer.Default.Equals(other.AttributeClass, attribute.AttributeClass);
        return ReferenceEquals(attribute, type.GetAttributes().First(IsSameKind));
    }

    private static bool IsWhollyBound(AttributeData attribute, AttributeArgumentListSyntax written)
    {
        TypedConstant[] values = [.. attribute.ConstructorArguments, .. attribute.NamedArguments.Select(named => named.Value)];
        return attribute.ConstructorArguments.Length == 1
            && values.Length == written.Arguments.Count
            && values.All(value => value.Kind is not (TypedConstantKind.Error or TypedConstantKind.Array));
    }

    private static Argument ReadArgument(string name, TypedConstant value, AttributeArgumentListSyntax written)
    {
        AttributeArgumentSyntax? named = written.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);
        return new Argument(name, value.Value, Places.Of((named ?? written.Arguments[0]).GetLocation()));
    }
}
