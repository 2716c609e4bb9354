using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads the attribute that says what an alphabet is for: <c>[EncodedId]</c> or <c>[RandomCode]</c>.</summary>
internal static class PurposeParser
{
    /// <summary>The purpose is null for a plain codec. False where the compiler itself reports a mistake.</summary>
    public static bool TryParse(
        INamedTypeSymbol type, Compilation compilation, SyntaxTree tree, CancellationToken cancellation, out Purpose? purpose)
    {
        purpose = null;
        AttributeData? id = AttributeNames.Find(type, AttributeNames.EncodedId);
        AttributeData? code = AttributeNames.Find(type, AttributeNames.RandomCode);
        (AttributeData? allowed, AttributeData? misplaced) = type.IsValueType ? (id, code) : (code, id);
        if (misplaced is not null)
            return false;
        if (allowed is null)
            return true;
        if (WrittenAttribute.Read(allowed, cancellation) is not { } attribute)
            return false;

        if (allowed == code)
            purpose = new Purpose(attribute.Place, new(attribute.Named.Prepend(attribute.First(TextLayout.Length))), Id: null);
        else if (IdParser.Parse(type, compilation, tree) is { } shape)
            purpose = new Purpose(attribute.Place, new(attribute.Named), shape);
        return purpose is not null;
    }

    /// <summary>Without an alphabet the type would never come before the generator, and would silently get nothing.</summary>
    public static Problem? FindMissingAlphabet(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type || AttributeNames.Find(type, AttributeNames.Alphabet) is not null)
            return null;
        if (DeclarationParser.ReadOwnAttribute(context, type, cancellation) is not { } attribute)
            return null;

        string preset = type.IsValueType ? nameof(Preset.TypeId) : nameof(Preset.Base62);
        return ProblemKind.NoAlphabet.At(attribute.Place, $"'{type.Name}' has no symbols; add them, as in [Alphabet(Preset.{preset})]");
    }
}
