using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Analyzers;

/// <summary>What System.Text.Json's generator makes of a <c>JsonSerializerContext</c> and its converters.</summary>
internal static class JsonContexts
{
    public const string Serialization = "System.Text.Json.Serialization";

    /// <summary>The value of <c>JsonIgnoreCondition.Always</c>.</summary>
    private const int IgnoreAlways = 1;

    public static bool IsContext(this ITypeSymbol? type) =>
        type.SelfAndBases().Any(each => each.Is(Serialization, "JsonSerializerContext"));

    public static bool IsConverter(this ITypeSymbol? type) => type.SelfAndBases().Any(each => each.Is(Serialization, "JsonConverter"));

    public static AttributeData? OptionsOf(ITypeSymbol context) =>
        context.Attributes(Serialization, "JsonSourceGenerationOptionsAttribute").FirstOrDefault();

    public static ITypeSymbol[] ListedConverters(ITypeSymbol context) =>
        Option(context, "Converters") is { Kind: TypedConstantKind.Array, IsNull: false } list ? [.. TypesIn(list.Values)] : [];

    /// <summary>The ids that the context writes as objects, unless the options have a converter for them.</summary>
    public static List<ITypeSymbol> IdsWithoutConverter(ITypeSymbol context, Compilation compilation)
    {
        // In another assembly, a generated attribute looks like the user's. A context there lists our factory if it was warned.
        bool wasWarned = !context.ContainingAssembly.IsSameAs(compilation.Assembly) && ListedConverters(context).Any(IsOurFactory);

        bool WasSeen(ITypeSymbol type, AttributeData attribute) =>
            !IdSymbols.IsHidden(attribute.ApplicationSyntaxReference?.SyntaxTree, compilation)
            && !(wasWarned && type.IsId() && type.ContainingAssembly.IsSameAs(context.ContainingAssembly));

        bool includesFields = Option(context, "IncludeFields") is { Kind: TypedConstantKind.Primitive, Value: true };
        return ObjectGraph.IdsIn(
            NamedBy(context, "JsonSerializableAttribute"),
            type => WrittenMembers(type, includesFields).Concat(NamedBy(type, "JsonDerivedTypeAttribute")),
            type => type.Attributes(Serialization, "JsonConverterAttribute").Any(attribute => WasSeen(type, attribute)));
    }

    /// <summary>Whether the converter takes the id. A user's factory is trusted if its code names the id, or all ids.</summary>
    public static bool Converts(this ITypeSymbol converter, ITypeSymbol id)
    {
        ITypeSymbol? converted = converter.SelfAndBases()
            .FirstOrDefault(each => each.IsGenericType && each.Is(Serialization, "JsonConverter"))?.TypeArguments[0];
        return converted is null or ITypeParameterSymbol ? SpeaksOf(converter, id) : converted.IsSameAs(id);
    }

    private static bool IsOurFactory(ITypeSymbol converter) => converter.Is("Base64Gen", "EncodedIdJsonConverter");

    private static bool SpeaksOf(ITypeSymbol converter, ITypeSymbol id) => IsOurFactory(converter) || converter.DeclaringSyntaxReferences
        .SelectMany(part => part.GetSyntax().DescendantTokens())
        .Any(token => token.ValueText == id.Name || token.ValueText.Contains("EncodedId"));

    private static IEnumerable<ITypeSymbol> WrittenMembers(ITypeSymbol type, bool includesFields) =>
        from member in type.PropertiesAndFields()
        where member.Attributes(Serialization, "JsonIncludeAttribute").Any()
            || (member.DeclaredAccessibility == Accessibility.Public && (member is IPropertySymbol || includesFields))
        where !member.Attributes(Serialization, "JsonConverterAttribute").Any()
        where !member.Attributes(Serialization, "JsonIgnoreAttribute").Any(IgnoresAlways)
        select member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;

    private static bool IgnoresAlways(AttributeData ignore) => ignore.NamedArguments.All(argument => argument.Value.Value is IgnoreAlways);

    private static TypedConstant? Option(ITypeSymbol context, string name) =>
        OptionsOf(context)?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;

    private static IEnumerable<ITypeSymbol> NamedBy(ITypeSymbol type, string attribute) =>
        TypesIn(type.Attributes(Serialization, attribute).SelectMany(each => each.ConstructorArguments));

    private static IEnumerable<ITypeSymbol> TypesIn(IEnumerable<TypedConstant> arguments) =>
        arguments.Where(argument => argument.Kind == TypedConstantKind.Type).Select(argument => argument.Value).OfType<ITypeSymbol>();
}
