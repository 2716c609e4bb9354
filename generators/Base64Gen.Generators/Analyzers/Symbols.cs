using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Analyzers;

/// <summary>Small questions about any symbol.</summary>
internal static class Symbols
{
    public static bool Is(this ITypeSymbol? type, string space, string name) =>
        type is not null && type.Name == name && type.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this ITypeSymbol? type)
    {
        for (var each = type as INamedTypeSymbol; each is not null; each = each.BaseType)
            yield return each;
    }

    /// <summary>The attributes of this class or a derived one.</summary>
    public static IEnumerable<AttributeData> Attributes(this ISymbol symbol, string space, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass.SelfAndBases().Any(type => type.Is(space, name)));

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    /// <summary>Binders match a constructor's parameter to a property in any case.</summary>
    public static IEnumerable<IParameterSymbol> Named(this IEnumerable<IParameterSymbol> parameters, string name) =>
        parameters.Where(parameter => string.Equals(parameter.Name, name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Those of instances, inherited ones included.</summary>
    public static IEnumerable<ISymbol> PropertiesAndFields(this ITypeSymbol type) => type.SelfAndBases()
        .Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces : Enumerable.Empty<INamedTypeSymbol>())
        .SelectMany(each => each.GetMembers())
        .Where(member => member is IPropertySymbol { IsStatic: false, IsIndexer: false } or IFieldSymbol { IsStatic: false });
}
