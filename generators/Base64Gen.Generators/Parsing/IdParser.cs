using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads an id's <c>Value</c> and constructor, and what its project can give it.</summary>
internal static class IdParser
{
    private const string TypeConverterAttribute = "System.ComponentModel.TypeConverterAttribute";
    private const string JsonConverterAttribute = "System.Text.Json.Serialization.JsonConverterAttribute";

    /// <summary>Gives null if the value's type cannot be found, which the compiler itself reports.</summary>
    public static IdShape? Parse(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree, Library library)
    {
        ITypeSymbol? valueType = FindValue(type)?.Type;
        if (valueType is IErrorTypeSymbol)
            return null;

        string name = valueType?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) ?? "";
        return new IdShape(name, type.IsRecord, Extras(type, compilation, tree, library))
        {
            ConstructorMayThrow = FindConstructors(type).Any(constructor => new ConstructorScan(constructor).MayThrow()),
        };
    }

    public static IdShape ParseBytes(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree, Library library) =>
        new(TypeNames.ByteArray, type.IsRecord, Extras(type, compilation, tree, library)) { IsBytes = true };

    public static IPropertySymbol? FindValue(INamedTypeSymbol type) => type.GetMembers("Value")
        .OfType<IPropertySymbol>()
        .FirstOrDefault(property => property is { IsStatic: false, GetMethod: not null });

    /// <summary>The constructors that C# would choose for <c>new Id(value)</c>. If there are several, that call is ambiguous.</summary>
    public static IMethodSymbol[] FindConstructors(INamedTypeSymbol type)
    {
        // C# prefers a constructor that needs no default arguments, and then one that takes the value without "in".
        IEnumerable<IGrouping<(bool, RefKind), IMethodSymbol>> ranks = type.InstanceConstructors
            .Where(constructor => TakesOnly(constructor, FindValue(type)?.Type))
            .GroupBy(constructor => (constructor.Parameters.Length > 1, constructor.Parameters[0].RefKind));
        return ranks.OrderBy(rank => rank.Key).FirstOrDefault()?.ToArray() ?? [];
    }

    private static bool TakesOnly(IMethodSymbol constructor, ITypeSymbol? valueType) =>
        constructor.Parameters.FirstOrDefault() is { RefKind: RefKind.None or RefKind.In } first
        && SymbolEqualityComparer.Default.Equals(first.Type, valueType)
        && constructor.Parameters.Skip(1).All(parameter => parameter.IsOptional);

    private static IdExtras Extras(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree, Library library) =>
        Interfaces(compilation, tree) | Converters(type, compilation, library) | Info(type, library);

    /// <summary>Only interfaces that the runtime itself defines count. The runtime would never call a project's copy of one.</summary>
    private static IdExtras Interfaces(Compilation compilation, SyntaxTree tree)
    {
        IAssemblySymbol? runtime = compilation.ObjectType.ContainingAssembly;
        bool Has(string name) => runtime?.GetTypeByMetadataName(name) is { DeclaredAccessibility: Accessibility.Public };

        bool hasStaticAbstracts = ((CSharpParseOptions)tree.Options).LanguageVersion > LanguageVersion.CSharp10;
        return When(Has("System.ISpanFormattable"), IdExtras.SpanFormattable)
            | When(Has("System.IUtf8SpanFormattable"), IdExtras.Utf8SpanFormattable)
            | When(hasStaticAbstracts && Has("System.ISpanParsable`1"), IdExtras.SpanParsable)
            | When(hasStaticAbstracts && Has("System.IUtf8SpanParsable`1"), IdExtras.Utf8SpanParsable);
    }

    private static IdExtras Converters(INamedTypeSymbol type, Compilation compilation, Library library)
    {
        bool MayApply(string attribute) => TargetParser.CanName(attribute, compilation) && AttributeNames.Find(type, attribute) is null;

        return When(MayApply(TypeConverterAttribute), IdExtras.TypeConverter)
            | When(library.Has("EncodedIdJsonConverter`1") && MayApply(JsonConverterAttribute), IdExtras.JsonConverter);
    }

    /// <summary>The id's description takes the constants that the user has written in place of generated ones.</summary>
    private static IdExtras Info(INamedTypeSymbol type, Library library)
    {
        bool Has<T>(string constant) => type.GetMembers(constant).Any(member => member is IFieldSymbol { ConstantValue: T });

        return When(library.Has("IIdInfoSource"), IdExtras.Info)
            | When(Has<string>("Pattern"), IdExtras.OwnPattern)
            | When(Has<int>("MaxLength"), IdExtras.OwnMaxLength);
    }

    private static IdExtras When(bool holds, IdExtras extra) => holds ? extra : IdExtras.None;
}
