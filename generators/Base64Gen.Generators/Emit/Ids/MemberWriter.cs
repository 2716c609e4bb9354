using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes the members of an id or a code, but for those that the user has written.</summary>
internal sealed class MemberWriter(TypeWriter file, CodecSpec codec)
{
    public static readonly Parameter Chars = new(TypeNames.Chars, "text", "The text, with its prefix.");
    public static readonly Parameter String = Chars with { Type = TypeNames.String };
    public static readonly Parameter Utf8 = new(TypeNames.Bytes, "text", "The text in UTF-8, with its prefix.");

    public static readonly Method Validate = new(TypeNames.DecodeError, "Validate", Chars)
    {
        Summary = "The first fault in the text; its kind is <c>None</c> if there is none.",
    };

    public string Self => codec.Target.Self;

    public void Constant(string type, string name, string literal, string summary)
    {
        if (codec.LeftOut.Contains(name))
            return;
        file.Summary(summary);
        file.Constant(type, name, literal);
    }

    public void Pattern(TextLayout layout)
    {
        const string Summary = "A regular expression for the text as it is written. It does not test the check symbols.";
        Constant(TypeNames.String, IdSurface.Pattern, Literals.Quote(TextPattern.Of(layout, codec.Spec)), Summary);
    }

    public void Instance(Method method, params string[] body) => Write("public", method, body);

    public void Override(Method method, params string[] body) => Write("public override", method, body);

    public void Static(Method method, params string[] body) => Write("public static", method, body);

    /// <summary>A static method that reads chars, and its twin for a string.</summary>
    public void StaticWithTwin(Method method, params string[] body)
    {
        Static(method, body);

        Parameter text = String with { OnNull = method.Returns == TypeNames.Bool ? OnNull.ReturnsFalse : OnNull.Throws };
        Parameter[] others = [.. method.Parameters.Skip(1)];
        string arguments = string.Join(", ", others.Select(Expressions.Pass).Prepend(Expressions.AsSpan(text)));
        Static(method with { Parameters = [text, .. others] }, Expressions.FalseForNull($"{method.Name}({arguments})", text));
    }

    /// <summary>Implements a method of one of the runtime's interfaces, unless the user has, in either way.</summary>
    public void Explicit(string contract, Method method, params string[] body)
    {
        if (!HasUsers(method))
            Always(contract, method, body);
    }

    /// <inheritdoc cref="Explicit"/>
    public void ExplicitStatic(string contract, Method method, string body)
    {
        if (!HasUsers(method))
            file.ExplicitMethod("static", contract, method, body);
    }

    /// <summary>Implements a method of one of the library's interfaces.</summary>
    public void Always(string contract, Method method, params string[] body) => file.ExplicitMethod("", contract, method, body);

    private bool HasUsers(Method method) => HasUsers(method, isExplicit: true) || HasUsers(method, isExplicit: false);

    private bool HasUsers(Method method, bool isExplicit) => codec.LeftOut.Contains(IdSurface.KeyOf(method, isExplicit));

    private void Write(string modifiers, Method method, string[] body)
    {
        if (!HasUsers(method, isExplicit: false))
            file.Method(modifiers, method, body);
    }
}
