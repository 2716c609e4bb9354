using Base64Gen.Generators.Model;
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

        Library library = LibraryParser.Parse(context.Attributes[0].AttributeClass!);
        if (!LayoutParser.TryParse(context, library, cancellation, out LayoutDeclaration? layout))
            return null;

        Compilation compilation = context.SemanticModel.Compilation;
        Target target = TargetParser.Parse(type, compilation, context.TargetNode.SyntaxTree, library);
        List<Problem> problems = [.. TargetChecks.CheckModifiers(type, cancellation)];
        if (layout?.Id is { } id && IdTypeChecks.Check(type, id, layout.Place) is { } problem)
            problems.Add(problem);

        IEnumerable<UserMember> members = new MemberParser(type, target.Self).Parse(compilation);
        return new Declaration(target, alphabet.First("symbols"), [.. alphabet.Named], [.. problems], [.. members], layout);
    }

    /// <summary>Reads the attribute only if it is the type's first of its kind, so that a repeated one makes no second file.</summary>
    /// <remarks>Roslyn hands each part the attributes of every part in its file, so this checks which part it is written on.</remarks>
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
