using System.Runtime.CompilerServices;
using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Lists the public names of the Base64Gen library.</summary>
internal static class LibraryParser
{
    /// <summary>Every declaration asks after every edit, and the answer changes only with the reference.</summary>
    private static readonly ConditionalWeakTable<INamespaceSymbol, Library> Known = new();

    /// <summary>The library in reach is the one whose <c>[Alphabet]</c> the user wrote.</summary>
    public static Library Parse(INamedTypeSymbol attribute) => Known.GetValue(attribute.ContainingNamespace, Read);

    private static Library Read(INamespaceSymbol root)
    {
        IEnumerable<INamespaceSymbol> contract = root.GetNamespaceMembers().Where(inner => inner.Name == nameof(CompilerServices));
        IEnumerable<INamedTypeSymbol> types = contract.Prepend(root).SelectMany(space => space.GetTypeMembers());
        return new Library([.. types.Where(IsPublic).SelectMany(NamesIn).Distinct()]);
    }

    private static IEnumerable<string> NamesIn(INamedTypeSymbol type) =>
        type.GetMembers().Where(IsPublic).Select(member => $"{type.MetadataName}.{member.Name}").Prepend(type.MetadataName);

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;
}
