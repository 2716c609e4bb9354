using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Analyzers;

/// <summary>Finds the ids that a serializer or a binder comes to, through members, collections and dictionaries.</summary>
internal static class ObjectGraph
{
    /// <summary>A generic type can lead to ever new ones, as <c>A&lt;T&gt;</c> does to <c>A&lt;A&lt;T&gt;&gt;</c>.</summary>
    private const int MaxDepth = 12;

    /// <param name="roots">Where to start.</param>
    /// <param name="membersOf">The types of the members that are read or written in an object.</param>
    /// <param name="isOpaque">Whether a type is dealt with as a whole, as by a converter of its own.</param>
    public static List<ITypeSymbol> IdsIn(
        IEnumerable<ITypeSymbol> roots, Func<ITypeSymbol, IEnumerable<ITypeSymbol>> membersOf, Func<ITypeSymbol, bool> isOpaque)
    {
        var ids = new List<ITypeSymbol>();
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        IEnumerable<ITypeSymbol> next = roots;
        for (int depth = 0; depth < MaxDepth; depth++)
        {
            ITypeSymbol[] level = [.. next.Select(Symbols.WithoutNullable).Where(type => seen.Add(type) && !isOpaque(type))];
            ids.AddRange(level.Where(IdSymbols.IsId));
            next = level.Where(type => !type.IsId()).SelectMany(type => ElementsOf(type) ?? membersOf(type));
        }

        return ids;
    }

    /// <summary>Null for a type that is no collection. A dictionary's elements are pairs, which lead on to its keys and values.</summary>
    private static IEnumerable<ITypeSymbol>? ElementsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => new[] { array.ElementType },
        INamedTypeSymbol pair when pair.Is("System.Collections.Generic", "KeyValuePair") => pair.TypeArguments,
        INamedTypeSymbol memory when memory.Is("System", "Memory") || memory.Is("System", "ReadOnlyMemory") => memory.TypeArguments,
        INamedTypeSymbol named => named.AllInterfaces.Prepend(named).FirstOrDefault(IsSequence)?.TypeArguments,
        _ => null,
    };

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
        || type.Is("System.Collections.Generic", "IAsyncEnumerable");
}
