using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

/// <summary>Reads a type's attributes into a value that holds nothing of the compilation.</summary>
internal static class DeclarationParser
{
    /// <summary>Gives null where the compiler itself reports the mistake, as for a half-typed attribute.</summary>
    public static Declaration? Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, Name.Length: > 0 } type)
            return null;
        if (ReadOwnAttribute(context, type, cancellation) is not { } alphabet)
            return null;

        Compilation compilation = context.SemanticModel.Compilation;
        SyntaxTree tree = context.TargetNode.SyntaxTree;
        if (!PurposeParser.TryParse(type, compilation, tree, cancellation, out Purpose? purpose))
            return null;

        Target target = TargetParser.Parse(type, compilation, tree);
        IEnumerable<Problem> problems = TargetChecks.CheckModifiers(type, cancellation);
        if (purpose?.Id is { } id)
            problems = problems.Concat(IdParser.CheckType(type, id, purpose.Place));

        IEnumerable<UserMember> members = purpose is null
            ? MemberParser.ParseOfCodec(type, compilation)
            : MemberParser.ParseOwn(type, IdSurface.Of(purpose.Id), target.Self);
        return new Declaration(target, alphabet.First("symbols"), new(alphabet.Named), new(problems), new(members), purpose);
    }

    /// <summary>A second attribute, on another part of the type, must not make a second file.</summary>
    /// <remarks>Roslyn hands each part the attributes of every part in its file, so this checks whose it is.</remarks>
    public static WrittenAttribute? ReadOwnAttribute(
        GeneratorAttributeSyntaxContext context, INamedTypeSymbol type, CancellationToken cancellation)
    {
        AttributeData data = context.Attributes[0];
        bool IsSameKind(AttributeData other) => SymbolEqualityComparer.Default.Equals(other.AttributeClass, data.AttributeClass);
        if (!ReferenceEquals(data, type.GetAttributes().First(IsSameKind)))
            return null;

        var attribute = WrittenAttribute.Read(data, cancellation);
        return attribute?.Owner == context.TargetNode ? attribute : null;
    }
}
