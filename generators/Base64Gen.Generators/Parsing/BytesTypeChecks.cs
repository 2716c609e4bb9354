using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>
/// Checks that a struct leaves its storage, and the constructor that fills it, to the generator. These checks need its
/// symbols.
/// </summary>
internal static class BytesTypeChecks
{
    private const ProblemKind Kind = ProblemKind.BadBytesType;

    /// <summary>The first problem, if there is one.</summary>
    public static Problem? Check(INamedTypeSymbol type, Place attribute)
    {
        if (AttributeNames.Find(type, AttributeNames.EncodedId) is not null)
            return Kind.At(attribute, $"'{type.Name}' has both [EncodedBytes] and [EncodedId]; remove one");
        if (type.InstanceConstructors.Any(IsPrimary))
        {
            return Kind.At(
                attribute, $"'{type.Name}' has a parameter list, but its bytes and their constructor are generated; remove the list");
        }
        if (type.GetMembers().FirstOrDefault(HoldsState) is { } state)
        {
            ISymbol written = (state as IFieldSymbol)?.AssociatedSymbol ?? state;
            return Kind.At(
                Places.Of(written), $"'{written.Name}' is stored in each value, but '{type.Name}' holds only its bytes; remove it");
        }

        if (type.GetMembers().FirstOrDefault(member => member is IPropertySymbol { IsRequired: true }) is { } required)
        {
            return Kind.At(
                Places.Of(required), $"'{required.Name}' is required, but a value is made from its bytes alone; remove required");
        }
        if (type.InstanceConstructors.FirstOrDefault(TakesBytes) is { } constructor)
            return Kind.At(Places.Of(constructor), $"The constructor from ReadOnlySpan<byte> is generated; remove this one");
        return null;
    }

    private static bool IsPrimary(IMethodSymbol constructor) =>
        !constructor.IsImplicitlyDeclared && constructor.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is TypeDeclarationSyntax);

    /// <summary>An automatic property's field is among the members, but an automatic event's is not.</summary>
    private static bool HoldsState(ISymbol member) =>
        !member.IsStatic && member is IFieldSymbol or IEventSymbol { AddMethod.IsImplicitlyDeclared: true };

    private static bool TakesBytes(IMethodSymbol constructor) =>
        constructor.Parameters.Length == 1
        && constructor.Parameters[0].RefKind == RefKind.None
        && constructor.Parameters[0].Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) == TypeNames.Bytes;
}
