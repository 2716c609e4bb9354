using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads what a type has under the names of generated members, and nothing else, so that other edits change nothing.</summary>
internal static class MemberParser
{
    public static IEnumerable<UserMember> Parse(INamedTypeSymbol type, Compilation compilation)
    {
        foreach (ISymbol own in type.GetMembers().Concat(type.TypeParameters).Append(type).Where(HasGeneratedName))
            yield return Describe(own, Places.Of(own.Locations[0]));

        for (INamedTypeSymbol? parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            foreach (IMethodSymbol inherited in parent.GetMembers().Where(HasGeneratedName).OfType<IMethodSymbol>())
            {
                if (!IsOfAnotherCodec(inherited) && compilation.IsSymbolAccessibleWithin(inherited, type))
                    yield return Describe(inherited, place: null);
            }
        }
    }

    private static bool HasGeneratedName(ISymbol symbol) => CodecSurface.HasMemberNamed(symbol.Name);

    /// <summary>Giving way to a base class that is a codec would read the text in its alphabet.</summary>
    private static bool IsOfAnotherCodec(IMethodSymbol method) =>
        method.ContainingType.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == DeclarationParser.Attribute);

    private static UserMember Describe(ISymbol symbol, Place? place) => symbol is IMethodSymbol method
        ? new(symbol.Name, place, new(method.Parameters.Select(Describe)), method.IsGenericMethod)
        : new(symbol.Name, place, Parameters: null, IsGeneric: false);

    private static UserParameter Describe(IParameterSymbol parameter)
    {
        bool fitsAnyType = parameter.Type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };
        return new UserParameter(
            fitsAnyType ? null : parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            IsByRef: parameter.RefKind != RefKind.None,
            IsOptional: parameter.IsOptional || parameter.IsParams);
    }
}
