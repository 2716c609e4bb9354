using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The parameters and members that ids and codes share.</summary>
internal static class TextParts
{
    public static readonly Parameter Chars = new(TypeNames.Chars, "text", "The text, with its prefix.");
    public static readonly Parameter Utf8 = new(TypeNames.Bytes, "text", "The text in UTF-8, with its prefix.");

    public static readonly Member Validate = new(TypeNames.DecodeError, "Validate", Chars)
    {
        IsStatic = true,
        Summary = "The first fault in the text; its kind is <c>None</c> if there is none.",
    };

    public static Member Pattern(TextLayout layout, Spec spec) => Member.Constant(
        TypeNames.String,
        "Pattern",
        Literals.Quote(TextPattern.Of(layout, spec)),
        "A regular expression for the text as it is written. It does not test the check symbols.");

    /// <summary>The overload for a string calls the one for chars, so it follows a method that the user wrote in its place.</summary>
    public static Member ForString(this Member reader) => reader.StringTwin(Member.CalleeName) with { Callee = reader };

    public static Member ForUtf8(this Member reader) => reader.WithFirst(Utf8);
}
