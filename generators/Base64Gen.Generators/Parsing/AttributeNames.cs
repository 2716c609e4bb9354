using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>The attributes that the generator acts on.</summary>
internal static class AttributeNames
{
    public const string Alphabet = "Base64Gen.AlphabetAttribute";
    public const string EncodedId = "Base64Gen.EncodedIdAttribute";
    public const string EncodedBytes = "Base64Gen.EncodedBytesAttribute";
    public const string RandomCode = "Base64Gen.RandomCodeAttribute";

    /// <summary>The symbol's first attribute of this class or a derived one, on any of its parts.</summary>
    public static AttributeData? Find(ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => IsOrDerivesFrom(attribute.AttributeClass, name));

    private static bool IsOrDerivesFrom(INamedTypeSymbol? type, string name) =>
        type is not null && (type.ToDisplayString() == name || IsOrDerivesFrom(type.BaseType, name));
}
