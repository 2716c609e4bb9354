using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads the type and those around it.</summary>
internal static class TargetParser
{
    public static Target Parse(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree, Library library)
    {
        LanguageVersion language = ((CSharpParseOptions)tree.Options).LanguageVersion;
        bool hasICodec = language > LanguageVersion.CSharp10 && library.Has("ICodec");
        return new Target(
            type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString(),
            new(SelfAndParents(type).Reverse().Select(Header)),
            library,
            ImplementsICodec: hasICodec && !type.IsStatic && !type.IsRefLikeType,
            HasNullableAnnotations: language >= LanguageVersion.CSharp8,
            HasNotNullWhen: CanName("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute", compilation),
            HasObsoleteMembers: UsageMarks.AnyWarns(type));
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndParents(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
            yield return current;
    }

    /// <summary>An older framework lacks some types, but the project or an assembly that it sees into may have a copy.</summary>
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

    /// <summary>A name of only lower-case letters is escaped as a keyword is, since later compilers warn of such names.</summary>
    private static string Identifier(string name)
    {
        bool isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;
        bool isLowerCase = name.All(letter => letter is >= 'a' and <= 'z');
        return isKeyword || isLowerCase ? "@" + name : name;
    }
}
