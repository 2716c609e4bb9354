using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>
/// Tells a constructor that only stores its value from one that may refuse it. Readers call the first kind directly, and pay
/// for a <c>try</c> only with the second. Whatever is not plainly of the first kind counts as the second.
/// </summary>
internal sealed class ConstructorScan(IMethodSymbol constructor)
{
    private readonly IParameterSymbol _value = constructor.Parameters[0];

    public bool MayThrow()
    {
        ISymbol[] state = [.. constructor.ContainingType.GetMembers().Where(IsState)];
        IEnumerable<SyntaxReference> declarations = state.Append(constructor).SelectMany(member => member.DeclaringSyntaxReferences);
        return state.OfType<IFieldSymbol>().Any(MayConvert) || !declarations.All(declaration => OnlyStores(declaration.GetSyntax()));
    }

    private static bool IsState(ISymbol member) => member is { IsStatic: false, Kind: SymbolKind.Field or SymbolKind.Property };

    /// <summary>Storing in a field of a user's type may run that type's implicit conversion.</summary>
    private bool MayConvert(IFieldSymbol field) =>
        field.Type.SpecialType == SpecialType.None && !SymbolEqualityComparer.Default.Equals(field.Type, _value.Type);

    /// <summary>A primary constructor and a record's parameter have no code of their own.</summary>
    private bool OnlyStores(SyntaxNode declaration) => declaration switch
    {
        VariableDeclaratorSyntax field => IsPlain(field.Initializer?.Value),
        PropertyDeclarationSyntax property => IsPlain(property.Initializer?.Value) && !MayHaveSetterCode(property),
        ConstructorDeclarationSyntax { Initializer.ArgumentList.Arguments.Count: > 0 } => false,
        ConstructorDeclarationSyntax { Body: { } body } =>
            body.Statements.All(statement => IsPlainStore((statement as ExpressionStatementSyntax)?.Expression)),
        ConstructorDeclarationSyntax written => IsPlainStore(written.ExpressionBody?.Expression),
        _ => true,
    };

    private static bool MayHaveSetterCode(PropertyDeclarationSyntax property) =>
        property.Modifiers.Any(SyntaxKind.PartialKeyword) || property.AccessorList?.Accessors.Any(IsSetterWithCode) == true;

    private static bool IsSetterWithCode(AccessorDeclarationSyntax accessor) =>
        !accessor.IsKind(SyntaxKind.GetAccessorDeclaration) && accessor is not { Body: null, ExpressionBody: null };

    private bool IsPlainStore(ExpressionSyntax? expression) =>
        expression is AssignmentExpressionSyntax store
        && store.IsKind(SyntaxKind.SimpleAssignmentExpression)
        && store.Left is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax }
        && IsPlain(store.Right);

    private bool IsPlain(ExpressionSyntax? stored) =>
        stored is null or LiteralExpressionSyntax || (stored is IdentifierNameSyntax name && name.Identifier.ValueText == _value.Name);
}
