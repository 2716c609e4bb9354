using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>
/// Reads the attribute that says what an alphabet is for: <c>[EncodedId]</c>, <c>[EncodedBytes]</c> or <c>[RandomCode]</c>.
/// </summary>
internal static class LayoutParser
{
    /// <summary>The layout is null for a plain codec. Returns false where the compiler itself reports a mistake.</summary>
    public static bool TryParse(
        GeneratorAttributeSyntaxContext context, Library library, CancellationToken cancellation, out LayoutDeclaration? layout)
    {
        layout = null;
        var type = (INamedTypeSymbol)context.TargetSymbol;
        AttributeData? bytes = AttributeNames.Find(type, AttributeNames.EncodedBytes);
        AttributeData? id = bytes ?? AttributeNames.Find(type, AttributeNames.EncodedId);
        AttributeData? code = AttributeNames.Find(type, AttributeNames.RandomCode);
        (AttributeData? allowed, AttributeData? misplaced) = type.IsValueType ? (id, code) : (code, id);
        if (misplaced is not null)
            return false;
        if (allowed is null)
            return true;
        if (WrittenAttribute.Read(allowed, cancellation) is not { } attribute)
            return false;

        Compilation compilation = context.SemanticModel.Compilation;
        SyntaxTree tree = context.TargetNode.SyntaxTree;
        LayoutDeclaration WithLength(IdShape? shape) =>
            new(attribute.Place, [attribute.First(TextLayout.Length), .. attribute.Named], shape);

        if (allowed == code)
            layout = WithLength(null);
        else if (allowed == bytes)
            layout = WithLength(IdParser.ParseBytes(type, compilation, tree, library));
        else if (IdParser.Parse(type, compilation, tree, library) is { } shape)
            layout = new LayoutDeclaration(attribute.Place, [.. attribute.Named], shape);
        return layout is not null;
    }

    /// <summary>Without an alphabet the type would never come before the generator, and would silently get nothing.</summary>
    public static Problem? FindMissingAlphabet(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type || AttributeNames.Find(type, AttributeNames.Alphabet) is not null)
            return null;
        if (DeclarationParser.ReadOwnAttribute(context, type, cancellation) is not { } attribute)
            return null;

        bool isId = type.IsValueType && AttributeNames.Find(type, AttributeNames.EncodedBytes) is null;
        string preset = isId ? nameof(Preset.TypeId) : nameof(Preset.Base62);
        return ProblemKind.NoAlphabet.At(attribute.Place, $"'{type.Name}' has no symbols; add them, as in [Alphabet(Preset.{preset})]");
    }
}
