using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Generators.Parsing;

/// <summary>An attribute's values together with the places where they are written.</summary>
internal sealed class WrittenAttribute(AttributeData data, AttributeSyntax syntax)
{
    private readonly AttributeArgumentSyntax[] _written = [.. syntax.ArgumentList?.Arguments ?? default];

    public SyntaxNode? Owner => syntax.Parent?.Parent;

    public Place Place => Places.Of(syntax.Name.GetLocation());

    public IEnumerable<Argument> Named => data.NamedArguments.Select(named => ReadNamed(named.Key, named.Value));

    /// <summary>Null if the attribute is half typed, which the compiler itself reports.</summary>
    public static WrittenAttribute? Read(AttributeData data, CancellationToken cancellation)
    {
        if (data.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
            return null;

        var attribute = new WrittenAttribute(data, syntax);
        return attribute.IsWhollyBound() ? attribute : null;
    }

    /// <summary>The constructor's one argument.</summary>
    public Argument First(string name) => new(name, data.ConstructorArguments[0].Value, Places.Of(_written[0].GetLocation()));

    private Argument ReadNamed(string name, TypedConstant value)
    {
        AttributeArgumentSyntax? written = _written.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);
        return new Argument(name, value.Value, Places.Of((written ?? _written[0]).GetLocation()));
    }

    private bool IsWhollyBound()
    {
        TypedConstant[] values = [.. data.ConstructorArguments, .. data.NamedArguments.Select(named => named.Value)];
        return data.AttributeConstructor?.Parameters.Length == data.ConstructorArguments.Length
            && values.Length == _written.Length
            && values.All(value => value.Kind is not (TypedConstantKind.Error or TypedConstantKind.Array));
    }
}
