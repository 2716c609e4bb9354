using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads the type and those around it.</summary>
internal static class TargetParser
{
    public static Target Parse(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree)
    {
        LanguageVersion language = ((CSharpParseOptions)tree.Options).LanguageVersion;
        bool hasICodec = language > LanguageVersion.CSharp10 && compilation.GetTypeByMetadataName("Base64Gen.ICodec") is not null;
        return new Target(
            type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString(),
            new(SelfAndParents(type).Reverse().Select(Header)),
            ImplementsICodec: hasICodec && !type.IsStatic && !type.IsRefLikeType,
            HasNullableAnnotations: language >= LanguageVersion.CSharp8,
            HasNotNullWhen: CanName("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute", compilation));
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndParents(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
            yield return current;
    }

    /// <summary>On older frameworks, only a project's own copy of the type or a friend's is there to find.</summary>
    public static bool CanName(string metadataName, Compilation compilation) =>
        compilation.GetTypeByMetadataName(metadataName) is { } type && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    private static TypeHeader Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        return new TypeHeader(keyword, Identifier(type.Name), new(type.TypeParameters.Select(TypeParameter)));
    }

    private static string TypeParameter(ITypeParameterSymbol parameter) => parameter.Variance switch
    {
        VarianceKind.In => "in " + Identifier(parameter.Name),
        VarianceKind.Out => "out " + Identifier(parameter.Name),
        _ => Identifier(parameter.Name),
    };

    /// <summary>A type in lower case alone is escaped too: later compilers reserve such names, and warn of them.</summary>
    private static string Identifier(string name)
    {
        bool isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;
        bool isLowerCase = name.All(letter => letter is >= 'a' and <= 'z');
        return isKeyword || isLowerCase ? "@" + name : name;
    }
}
