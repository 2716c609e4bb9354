namespace Base64Gen.Generators.Model;

/// <summary>The type that receives the members, and what its project allows.</summary>
/// <param name="Namespace">As C# writes it; empty for the global namespace.</param>
/// <param name="Types">The outermost enclosing type first, and the type itself last.</param>
/// <param name="Library">What generated code may call.</param>
/// <param name="ImplementsICodec">Whether the type, the runtime and the language all allow it.</param>
/// <param name="HasNullableAnnotations">Whether the language is C# 8 or later.</param>
/// <param name="HasNotNullWhen">Whether the project can name that attribute.</param>
/// <param name="HasObsoleteMembers">Whether the user marked a member as obsolete or experimental.</param>
internal sealed record Target(
    string Namespace,
    ValueList<TypeHeader> Types,
    Library Library,
    bool ImplementsICodec,
    bool HasNullableAnnotations,
    bool HasNotNullWhen,
    bool HasObsoleteMembers)
{
    public bool IsGeneric => Types.Any(type => type.TypeParameters.Count > 0);

    /// <summary>The type as its own members name it.</summary>
    public string Self => Types[Types.Count - 1].Reference;
}

/// <summary>What a partial declaration must repeat. Names are as C# writes them, with <c>@</c> before a keyword.</summary>
internal sealed record TypeHeader(string Keyword, string Name, ValueList<string> TypeParameters)
{
    public string Reference => TypeParameters.Count == 0 ? Name : $"{Name}<{string.Join(", ", TypeParameters)}>";
}
