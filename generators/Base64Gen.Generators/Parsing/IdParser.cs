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
    public static IdShape? Parse(INamedTypeSymbol type, Compilation compilation, SyntaxTree tree)
    {
        ITypeSymbol? valueType = FindValue(type)?.Type;
        if (valueType is IErrorTypeSymbol)
            return null;

        string name = valueType?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) ?? "";
        return new IdShape(name, type.IsRecord, Interfaces(compilation, tree) | Converters(type, compilation));
    }

    public static IEnumerable<Problem> CheckType(INamedTypeSymbol type, IdShape id, Place attribute)
    {
        const ProblemKind Kind = ProblemKind.BadIdType;
        const string Types = "Guid, int, long, uint or ulong";
        if (type.IsRefLikeType)
        {
            yield return Kind.At(attribute, $"'{type.Name}' is a ref struct, which no converter or collection can hold; remove ref");
        }
        else if (FindValue(type) is not { } value)
        {
            yield return Kind.At(attribute, $"'{type.Name}' needs a property named Value that gets its {Types}");
        }
        else if (id.Bytes == 0)
        {
            yield return Kind.At(Places.Of(value.Locations[0]), $"Value is {value.Type.ToDisplayString()}, but an id holds a {Types}");
        }
        else if (!type.InstanceConstructors.Any(constructor => TakesOnly(constructor, value.Type)))
        {
            string parameter = value.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            yield return Kind.At(attribute, $"'{type.Name}' needs a constructor that takes its Value: {type.Name}({parameter} value)");
        }
    }

    private static IPropertySymbol? FindValue(INamedTypeSymbol type) => type.GetMembers("Value")
        .OfType<IPropertySymbol>()
        .FirstOrDefault(property => property is { IsStatic: false, GetMethod: not null });

    private static bool TakesOnly(IMethodSymbol constructor, ITypeSymbol valueType) =>
        constructor.Parameters.FirstOrDefault() is { RefKind: RefKind.None or RefKind.In } first
        && SymbolEqualityComparer.Default.Equals(first.Type, valueType)
        && constructor.Parameters.Skip(1).All(parameter => parameter.IsOptional);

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

    private static IdExtras Converters(INamedTypeSymbol type, Compilation compilation)
    {
        bool MayApply(string attribute) => TargetParser.CanName(attribute, compilation) && AttributeNames.Find(type, attribute) is null;

        bool hasJsonConverter = TargetParser.CanName("Base64Gen.EncodedIdJsonConverter`1", compilation);
        return When(MayApply(TypeConverterAttribute), IdExtras.TypeConverter)
            | When(hasJsonConverter && MayApply(JsonConverterAttribute), IdExtras.JsonConverter);
    }

    private static IdExtras When(bool holds, IdExtras extra) => holds ? extra : IdExtras.None;
}
