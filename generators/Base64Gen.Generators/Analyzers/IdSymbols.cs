using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Analyzers;

/// <summary>Finds ids, and tells what other generators can see of them.</summary>
internal static class IdSymbols
{
    /// <summary>It goes by the generated interface, whose name is the same in the plain package and the signed one.</summary>
    public static bool IsId(this ITypeSymbol type) =>
        type.TypeKind == TypeKind.Struct && type.Interfaces.Any(contract => contract.Is("Base64Gen.CompilerServices", "IEncodedId"));

    /// <summary>Whether the project or one of its references declares an id. Only assemblies that use the library are searched.</summary>
    public static bool AnyIn(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols.Prepend(compilation.Assembly)
            .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(IsLibrary)))
            .Any(assembly => HasId(assembly.GlobalNamespace));

    /// <summary>Whether our generator wrote this syntax for the project that is being compiled, where no other generator sees it.</summary>
    public static bool IsHidden(SyntaxTree? tree, Compilation compilation) =>
        tree is not null && tree.FilePath.Contains(typeof(AlphabetGenerator).FullName) && compilation.ContainsSyntaxTree(tree);

    private static bool IsLibrary(AssemblyIdentity assembly) => assembly.Name is "Base64Gen" or "Base64Gen.StrongName";

    private static bool HasId(INamespaceOrTypeSymbol container) => container switch
    {
        INamespaceSymbol space => space.GetMembers().Any(HasId),
        _ => ((ITypeSymbol)container).IsId() || container.GetTypeMembers().Any(HasId),
    };
}
