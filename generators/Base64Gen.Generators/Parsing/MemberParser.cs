using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads what the user wrote in a type, and the methods that it inherits, in the form that generated members have.</summary>
/// <param name="type">The type.</param>
/// <param name="self">How generated members spell that type.</param>
internal sealed class MemberParser(INamedTypeSymbol type, string self)
{
    private readonly string _fullName = FullName(type);

    public IEnumerable<UserMember> Parse(Compilation compilation)
    {
        // The type and its type parameters count too, since a member cannot have the name of either.
        foreach (ISymbol own in type.GetMembers().Concat(type.TypeParameters).Append(type).Where(own => !own.IsImplicitlyDeclared))
            yield return Describe(own, Places.Of(own));

        for (INamedTypeSymbol? parent = type.BaseType; parent?.BaseType is not null; parent = parent.BaseType)
        {
            // Giving way to a base class that is itself a codec would read the text in the wrong alphabet.
            if (AttributeNames.Find(parent, AttributeNames.Alphabet) is not null)
                continue;
            foreach (ISymbol inherited in parent.GetMembers().OfType<IMethodSymbol>())
            {
                if (compilation.IsSymbolAccessibleWithin(inherited, type))
                    yield return Describe(inherited, place: null);
            }
        }
    }

    private static string FullName(ITypeSymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private UserMember Describe(ISymbol symbol, Place? place)
    {
        if (symbol is not IMethodSymbol method)
            return DescribeOther(symbol, place);

        IMethodSymbol? implemented = method.ExplicitInterfaceImplementations.FirstOrDefault();
        string returns = (method.RefKind == RefKind.None ? "" : "ref ") + Spell(method.ReturnType);
        var member = new Member(returns, (implemented ?? method).Name, [.. method.Parameters.Select(Describe)])
        {
            IsStatic = method.IsStatic,
            IsPublic = method.DeclaredAccessibility == Accessibility.Public,
            Interface = implemented is null ? null : Spell(implemented.ContainingType),
        };
        return new UserMember(member, place, method.IsGenericMethod) { IsForbidden = UsageMarks.Forbid(method) };
    }

    private UserMember DescribeOther(ISymbol symbol, Place? place)
    {
        IMethodSymbol? getter = (symbol as IPropertySymbol)?.GetMethod;
        ITypeSymbol? held = getter?.ReturnType ?? (symbol as IFieldSymbol)?.Type;
        var member = new Member(held is null ? "" : Spell(held), symbol.Name) { Kind = MemberKind.Other, IsStatic = symbol.IsStatic };
        bool isForbidden = held is not null && (UsageMarks.Forbid(symbol) || UsageMarks.Forbid(getter ?? symbol));
        return new UserMember(member, place, IsGeneric: false) { IsForbidden = isForbidden };
    }

    private Parameter Describe(IParameterSymbol parameter) => new(Spell(parameter.Type), Name: "", Summary: "")
    {
        IsOut = parameter.RefKind == RefKind.Out,
        IsInOrRef = parameter.RefKind is not (RefKind.None or RefKind.Out),
        Default = parameter.IsOptional || parameter.IsParams ? "default" : null,
    };

    private string Spell(ITypeSymbol other)
    {
        if (other is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method })
            return Parameter.AnyType;
        if (other is IDynamicTypeSymbol)
            return TypeNames.Object;

        string name = FullName(other);
        return name == _fullName ? self : name.Replace($"<{_fullName}>", $"<{self}>");
    }
}
