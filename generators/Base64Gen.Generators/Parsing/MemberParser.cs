using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads what a type has under the names of generated members, and nothing else, so that other edits change nothing.</summary>
internal static class MemberParser
{
    public static IEnumerable<UserMember> ParseOfCodec(INamedTypeSymbol type, Compilation compilation)
    {
        static bool HasGeneratedName(ISymbol symbol) => CodecSurface.HasMemberNamed(symbol.Name);

        foreach (ISymbol own in NamesIn(type).Where(HasGeneratedName))
            yield return Describe(own, Places.Of(own.Locations[0]), FullName);

        for (INamedTypeSymbol? parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            foreach (IMethodSymbol inherited in parent.GetMembers().Where(HasGeneratedName).OfType<IMethodSymbol>())
            {
                if (!IsOfAnotherCodec(inherited) && compilation.IsSymbolAccessibleWithin(inherited, type))
                    yield return Describe(inherited, place: null, FullName);
            }
        }
    }

    /// <summary>What the user wrote in an id or a code. A parameter of the type itself is spelled <paramref name="self"/>.</summary>
    public static IEnumerable<UserMember> ParseOwn(INamedTypeSymbol type, IdSurface surface, string self)
    {
        string Spell(ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(other, type) ? self : FullName(other);

        foreach (ISymbol own in NamesIn(type).Where(symbol => !symbol.IsImplicitlyDeclared))
        {
            IMethodSymbol? implemented = (own as IMethodSymbol)?.ExplicitInterfaceImplementations.FirstOrDefault();
            bool isOfUsersInterface = implemented is not null && implemented.ContainingNamespace.ToDisplayString() != nameof(System);
            string name = (implemented ?? own).Name;
            if (surface.HasMemberNamed(name) && !isOfUsersInterface)
                yield return Describe(own, Places.Of(own.Locations[0]), Spell) with { Name = name, IsExplicit = implemented is not null };
        }
    }

    /// <summary>A member cannot have the name of its type, or of a type parameter.</summary>
    private static IEnumerable<ISymbol> NamesIn(INamedTypeSymbol type) => type.GetMembers().Concat(type.TypeParameters).Append(type);

    /// <summary>Giving way to a base class that is a codec would read the text in its alphabet.</summary>
    private static bool IsOfAnotherCodec(IMethodSymbol method) =>
        AttributeNames.Find(method.ContainingType, AttributeNames.Alphabet) is not null;

    private static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static UserMember Describe(ISymbol symbol, Place? place, Func<ITypeSymbol, string> spell) => symbol is IMethodSymbol method
        ? new(symbol.Name, place, new(method.Parameters.Select(parameter => Describe(parameter, spell))), method.IsGenericMethod)
        : new(symbol.Name, place, Parameters: null, IsGeneric: false);

    private static UserParameter Describe(IParameterSymbol parameter, Func<ITypeSymbol, string> spell)
    {
        bool fitsAnyType = parameter.Type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };
        return new UserParameter(
            fitsAnyType ? null : spell(parameter.Type),
            IsByRef: parameter.RefKind != RefKind.None,
            IsOptional: parameter.IsOptional || parameter.IsParams);
    }
}
