using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Checks that generated code can read an id's <c>Value</c> and make an id from one. These checks need its symbols.</summary>
internal static class IdTypeChecks
{
    private const ProblemKind Kind = ProblemKind.BadIdType;
    private const string SetsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";

    /// <summary>The first problem, if there is one.</summary>
    public static Problem? Check(INamedTypeSymbol type, IdShape id, Place attribute)
    {
        const string Types = "Guid, int, long, uint or ulong";
        if (type.IsRefLikeType)
        {
            ProblemKind kind = id.IsBytes ? ProblemKind.BadBytesType : Kind;
            return kind.At(attribute, $"'{type.Name}' is a ref struct, which no converter or collection can hold; remove ref");
        }

        if (id.IsBytes)
            return BytesTypeChecks.Check(type, attribute);
        if (IdParser.FindValue(type) is not { } value)
            return Kind.At(attribute, $"'{type.Name}' needs a property named Value that gets its {Types}");
        if (id.Bytes == 0)
            return Kind.At(Places.Of(value), $"Value is {value.Type.ToDisplayString()}, but an id holds a {Types}");
        if (UsageMarks.Forbid(value) || UsageMarks.Forbid(value.GetMethod!))
            return Forbidden(value, "Value");

        IMethodSymbol[] constructors = IdParser.FindConstructors(type);
        string parameter = value.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
        string wanted = $"{type.Name}({parameter} value)";
        return constructors.Length switch
        {
            0 => Kind.At(attribute, $"'{type.Name}' needs a constructor that takes its Value: {wanted}"),
            1 => CheckConstructor(type, constructors[0]),
            _ => Kind.At(Places.Of(constructors[1]), $"More than one constructor can take the Value alone; add {wanted}"),
        };
    }

    private static Problem? CheckConstructor(INamedTypeSymbol type, IMethodSymbol constructor)
    {
        if (UsageMarks.Forbid(constructor))
            return Forbidden(constructor, "The constructor");

        ISymbol? required = type.GetMembers().FirstOrDefault(IsRequired);
        if (required is null || AttributeNames.Find(constructor, SetsRequiredMembers) is not null)
            return null;

        const string Cure = "remove required, or mark the constructor [SetsRequiredMembers]";
        return Kind.At(Places.Of(required), $"'{required.Name}' is required, but an id is made by its constructor alone; {Cure}");
    }

    private static bool IsRequired(ISymbol member) => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private static Problem Forbidden(ISymbol member, string words) =>
        Kind.At(Places.Of(member), $"{words} is obsolete as an error, but the generated members need it; make that a warning");
}
