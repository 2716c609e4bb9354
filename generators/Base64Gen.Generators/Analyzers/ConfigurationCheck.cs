using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Base64Gen.Generators.Analyzers;

/// <summary>The configuration binding generator uses no type converter, so it reads no id's text, wherever the id is declared.</summary>
internal static class ConfigurationCheck
{
    private const string DependencyInjection = "Microsoft.Extensions.DependencyInjection";

    public static void Register(CompilationStartAnalysisContext start) =>
        InterceptedCalls.Check(start, "BindingExtensions.g.cs", Warnings.Configuration, FindFaults);

    private static IEnumerable<string> FindFaults(IInvocationOperation call)
    {
        if (!IsBinder(call.TargetMethod.ContainingType))
            yield break;

        ITypeSymbol?[] roots =
            [.. call.TargetMethod.TypeArguments, (call.Argument("type") as ITypeOfOperation)?.TypeOperand, call.Argument("instance")?.Type];
        List<ITypeSymbol> ids = ObjectGraph.IdsIn(roots.OfType<ITypeSymbol>(), BoundMembers, isOpaque: _ => false);
        if (ids.Count > 0)
        {
            yield return $"The configuration binding generator cannot read the text of {Warnings.Names(ids)}, and leaves an id zero "
                + "and a list empty; bind a string and parse it";
        }
    }

    private static bool IsBinder(INamedTypeSymbol type) =>
        type.Is("Microsoft.Extensions.Configuration", "ConfigurationBinder")
        || type.Is(DependencyInjection, "OptionsConfigurationServiceCollectionExtensions")
        || type.Is(DependencyInjection, "OptionsBuilderConfigurationExtensions");

    private static IEnumerable<ITypeSymbol> BoundMembers(ITypeSymbol type) =>
        from property in type.PropertiesAndFields().OfType<IPropertySymbol>()
        where property.DeclaredAccessibility == Accessibility.Public && IsBound(property)
        select property.Type;

    /// <summary>The binder sets a property, passes it to the constructor, or fills the object that it holds.</summary>
    private static bool IsBound(IPropertySymbol property) =>
        property.SetMethod is { DeclaredAccessibility: Accessibility.Public }
        || property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Named(property.Name).Any()
        || (property.Type.IsReferenceType && IsAutomatic(property));

    /// <summary>Any other may compute its value from one that is bound, as a property does that parses a string.</summary>
    private static bool IsAutomatic(IPropertySymbol property) =>
        property.ContainingType.GetMembers().Any(member => member is IFieldSymbol field && field.AssociatedSymbol.IsSameAs(property))
        || property.GetMethod?.Attributes("System.Runtime.CompilerServices", "CompilerGeneratedAttribute").Any() == true;
}
